import { posix } from "node:path";
import { nearest } from "../../runtime/text/nearest.ts";
import { decodeUrlPart, leadsElsewhere } from "../../runtime/text/url.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";

const decoded = (text: string): string => decodeUrlPart(text).normalize();

/** The file in the bundle that a URL in the text names, if it names a tutorial asset. */
export function imagePath(url: string): string {
  return posix.join("tutorial-assets", decoded(url.replace(/[?#].*/s, "")));
}

/** A hint for a link that leads nowhere, or `undefined` for a link that works. */
function brokenLink(
  href: string,
  chapter: number,
  from: CheckedTutorial,
  all: readonly CheckedTutorial[],
): string | undefined {
  if (leadsElsewhere(href) || from.bundle.files.has(imagePath(href))) return undefined;
  const here = `https://site/learn/${encodeURIComponent(from.course.name)}/${chapter > 0 ? `${chapter}/` : ""}`;
  const { pathname, hash } = new URL(href, here);
  if (/^\/(play\/?|credits\/?)?$/.test(pathname)) return undefined;
  const [, name, number = "0"] = /^\/learn\/([^/]+)(?:\/(\d+))?\/?$/.exec(pathname) ?? [];
  if (name === undefined)
    return "name a heading (#title), a chapter (../3/), a tutorial asset, or give a whole https:// address";
  const target = all.find(({ course }) => course.name === decoded(name));
  // A tutorial that is checked alone may link to others in its collection.
  if (!target)
    return all.length > 1
      ? `the tutorials are ${all.map(({ course }) => course.name).join(", ")}`
      : undefined;
  const last = target.course.chapters.length - 1;
  if (Number(number) > last) return `the last chapter is ${last}`;
  const ids = target.bundle.outline.ids
    .filter((id) => href.startsWith("#") || id.chapter === Number(number))
    .map(({ id }) => id);
  const wanted = decoded(hash.slice(1));
  if (wanted === "" || ids.includes(wanted)) return undefined;
  const meant = nearest(wanted, ids);
  return meant ? `did you mean #${meant}?` : "no heading there has that name";
}

function missingImage(src: string, bundle: TutorialBundle): Pick<Diagnostic, "message" | "hint"> | undefined {
  if (bundle.files.has(imagePath(src)) || src.startsWith("data:")) return undefined;
  const hint = "put the file in tutorial-assets/, and name it relative to that folder";
  if (leadsElsewhere(src))
    return { message: `the image ${src} is on another site, so it is not shown`, hint };
  const meant = nearest(imagePath(src), bundle.files.keys(), 3)?.replace("tutorial-assets/", "");
  return { message: `there is no image ${src}`, hint: meant ? `did you mean ${meant}?` : hint };
}

export function missingImages(bundle: TutorialBundle): Diagnostic[] {
  return bundle.outline.images.flatMap(({ src, file, line }): Diagnostic[] => {
    const problem = missingImage(src, bundle);
    return problem ? [{ severity: "warning", code: "missing-image", file, line, ...problem }] : [];
  });
}

/** Missing images, missing alt text and broken internal links. */
export function checkLinksAndImages(
  tutorial: CheckedTutorial,
  all: readonly CheckedTutorial[],
): Diagnostic[] {
  const { images, links } = tutorial.bundle.outline;
  const undescribed = images
    .filter(({ alt }) => !alt.trim())
    .map(({ src, file, line }): Diagnostic => ({
      severity: "warning",
      code: "missing-alt-text",
      file,
      line,
      message: `the image ${src} has no alt text`,
      hint: `say what it shows, for learners who cannot see it: ![a cat on a mat](${src})`,
    }));
  const broken = links.flatMap(({ href, chapter, file, line }): Diagnostic[] => {
    const hint = brokenLink(href, chapter, tutorial, all);
    const message = `the link to ${href} leads nowhere`;
    return hint ? [{ severity: "warning", code: "broken-link", file, line, message, hint }] : [];
  });
  return [...missingImages(tutorial.bundle), ...undescribed, ...broken];
}
