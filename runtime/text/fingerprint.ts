/**
 * A short name for a text: its 64-bit FNV-1a hash. Saved work holds these, so the result must never change.
 * It is no defence against forgery. `crypto.subtle` is missing on a school's plain-HTTP server.
 */
export function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}
