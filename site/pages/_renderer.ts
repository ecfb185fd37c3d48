import type { SSRManifest } from "astro";
import { App } from "astro/app";
import type { RenderPage } from "../../runtime/contracts/page-views.ts";

/** Astro calls this to make the exports of dist/pages/renderer.mjs. */
export function createExports(manifest: SSRManifest): { renderPage: RenderPage } {
  const app = new App(manifest, false);
  return {
    async renderPage(page, view) {
      const response = await app.render(new Request(`http://stepbook.invalid/${page}`), { locals: view });
      if (!response.ok) throw new Error(`the ${page} page could not be rendered`);
      return response.text();
    },
  };
}
