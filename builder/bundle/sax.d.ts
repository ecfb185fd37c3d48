declare module "sax" {
  interface Name {
    readonly name: string;
    readonly local: string;
    readonly uri: string;
  }
  export interface Tag extends Name {
    readonly attributes: Readonly<Record<string, Name & { readonly value: string }>>;
  }
  interface Parser {
    ENTITIES: Record<string, string>;
    onerror(error: Error): void;
    onopentag(tag: Tag): void;
    onclosetag(): void;
    ontext(text: string): void;
    oncdata(text: string): void;
    ondoctype(text: string): void;
    write(text: string): Parser;
    close(): Parser;
  }
  const sax: { parser(strict: boolean, options: { xmlns: boolean; strictEntities: boolean }): Parser };
  export default sax;
}
