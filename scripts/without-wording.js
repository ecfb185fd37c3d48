/**
 * An esbuild plugin that leaves the English wording out. A site's build gives each of a page's scripts the messages
 * that it uses (builder/site-build/script-messages.ts), and an engine's worker reports errors by code.
 */
export const withoutWording = {
  name: "without-wording",
  setup(bundler) {
    bundler.onLoad({ filter: /locales[\\/]english\.ts$/ }, () => ({
      contents: "export const ENGLISH = {};",
    }));
  },
};
