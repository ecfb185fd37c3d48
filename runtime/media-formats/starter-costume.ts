const BEST_SIDE = 70;

/** The picture in the media library that a new project's sprite wears: the one nearest to a handy size. */
export function starterCostume<Item extends { readonly size?: readonly [number, number] }>(
  library: readonly { readonly items: readonly Item[] }[],
): Item | undefined {
  const misfit = ({ size: [width, height] = [0, 0] }: Item): number =>
    Math.hypot(width - BEST_SIDE, height - BEST_SIDE);
  return library.flatMap(({ items }) => items).sort((a, b) => misfit(a) - misfit(b))[0];
}
