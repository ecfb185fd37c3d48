declare module "scratchblocks/index.js" {
  export default function init<Svg>(window: object): {
    parse(source: string, options: { languages: string[] }): unknown;
    render(document: unknown, options: { style: string; scale: number }): Svg;
  };
}

declare module "scratchblocks/scratch3/style.css.js" {
  const css: string;
  export default css;
}
