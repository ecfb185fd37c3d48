import { IMMUTABLE_FOLDERS } from "./site-files.ts";

/** Pagefind is WebAssembly, the editor writes styles, and learners' pictures and sounds are blobs. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob: data:",
  "connect-src 'self' blob: data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join("; ");

const FOR_EVER = "public, max-age=31536000, immutable";

const NOTE = "# Written by stepbook build, which replaces it each time.";

/** Files that tell common hosts what may be cached. The site also works where they are ignored. */
export function hostFiles(base: string): Map<string, string> {
  const netlifyAndCloudflare = [
    NOTE,
    ...IMMUTABLE_FOLDERS.flatMap((folder) => [`${base}${folder}/*`, `  Cache-Control: ${FOR_EVER}`]),
    `${base}service-worker.js`,
    "  Cache-Control: no-cache",
  ];
  // Apache matches the decoded path.
  const prefix = decodeURI(base).replace(/[.+]/g, "[$&]");
  const apache = [
    NOTE,
    `ErrorDocument 404 ${base}404.html`,
    "<IfModule mod_headers.c>",
    '  Header set Cache-Control "no-cache"',
    `  Header set Cache-Control "${FOR_EVER}" "expr=%{REQUEST_URI} =~ m#^${prefix}(${IMMUTABLE_FOLDERS.join("|")})/#"`,
    "</IfModule>",
  ];
  return new Map([
    ["_headers", `${netlifyAndCloudflare.join("\n")}\n`],
    [".htaccess", `${apache.join("\n")}\n`],
    [".nojekyll", ""],
  ]);
}
