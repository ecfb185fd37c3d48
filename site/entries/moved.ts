import { decodeUrlPart } from "../../runtime/text/url.ts";
import { readPageData } from "../ui/page-data.ts";
import { chapterUrl } from "../reader/chapter-text.ts";

// The chapter is read from the address, because the 404 page and one offline copy each stand in for many pages.
const { base, redirects } = readPageData();
const [, name = "", number = 0] =
  /\/learn\/([^/]+)(?:\/(\d+))?(?:\/(?:index(?:\.html)?)?)?$/.exec(
    location.pathname.slice(base.length - 1),
  ) ?? [];
const redirect = redirects?.find(({ from }) => from === decodeUrlPart(name));
if (redirect) {
  const chapter = redirect.chapters[Number(number)] ?? redirect.chapters.at(-1) ?? 0;
  location.replace(chapterUrl(redirect.to, chapter) + location.search + location.hash);
}
