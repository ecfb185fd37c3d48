// site/pages/*.astro become dist/pages/renderer.mjs, which needs nothing else installed.
export default async function buildPages() {
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  const { build } = await import("astro");
  await build({ logLevel: "error" });
}
