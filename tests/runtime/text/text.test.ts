import { describe, expect, it } from "vitest";
import { decodeFile, decodeText } from "../../../runtime/text/decode.ts";
import { fillIn } from "../../../locales/translate.ts";
import { nearest } from "../../../runtime/text/nearest.ts";

describe("decodeText", () => {
  const clean = "größe = “3” # €\nprint(größe)\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");

  it.each(
    Object.entries({
      "a byte-order mark": Buffer.from(`\ufeff${clean}`),
      CRLF: Buffer.from(clean.replaceAll("\n", "\r\n")),
      "CR alone": Buffer.from(clean.replaceAll("\n", "\r")),
      "UTF-16": utf16(`\ufeff${clean}`),
      "UTF-16 without a mark": utf16(clean),
      "big-endian UTF-16": utf16(`\ufeff${clean}`).swap16(),
    }),
  )("reads %s as the clean file", (_, bytes) => expect(decodeText(bytes)).toBe(clean));

  it("reads Windows-1252 and says that it did", () => {
    const bytes = Buffer.from("gr\xf6\xdfe = \x933\x94 # \x80\nprint(gr\xf6\xdfe)\n", "latin1");
    expect(decodeFile(bytes)).toEqual({ text: clean, encoding: "windows-1252" });
  });

  it("keeps the UTF-8 around a stray byte, but does not take Windows-1252 for it by chance", () => {
    const pasted = Buffer.concat([Buffer.from("größe 😀 caf"), Buffer.of(0xe9)]);
    expect(decodeText(pasted)).toBe("größe 😀 café");
    expect(decodeText(Buffer.from("\x84gro\xdf\x93", "latin1"))).toBe("„groß“");
  });
});

it("suggests near misses only", () => {
  expect(nearest("add-robt", ["add-player", "add-robot"])).toBe("add-robot");
  expect(nearest("banana", ["add-player", "add-robot"])).toBeUndefined();
});

it("fills placeholders once, so that a value stays text", () => {
  expect(fillIn("{a} {b} {constructor}", { a: "{b}", b: 2 })).toBe("{b} 2 {constructor}");
});
