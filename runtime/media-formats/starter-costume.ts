const BEST_SIDE = 70;

/** The costume of a new project's sprite: the picture in the media library nearest to `BEST_SIDE` pixels square. */
export function starterCostume<Item extends { readonly size?: readonly [number, number] }>(
  library: readonly { readonly items: readonly Item[] }[],
): Item | undefined {
  const distance = ({ size: [width, height] = [0, 0] }: Item): number =>
    Math.hypot(width - BEST_SIDE, height - BEST_SIDE);
  return library.flatMap(({ items }) => items).sort((a, b) => distance(a) - distance(b))[0];
}
