export type Size = readonly [width: number, height: number];

export interface MediaItem {
  readonly name: string;
  /** The SHA-256 of the content and the original extension: a file beside the index. */
  readonly relativeUrl: string;
  /** Only images have a size and a thumbnail. */
  readonly size?: Size;
  readonly thumbnailUrl?: string;
  /** Plain text. */
  readonly credit?: string;
  /** The credit as sanitised HTML, with its links. */
  readonly creditHtml?: string;
}

/** `index.json` and `sounds.json` are each an array of these. */
export interface MediaEntry {
  readonly id: number;
  readonly name: string;
  readonly tags: readonly string[];
  readonly items: readonly MediaItem[];
}
