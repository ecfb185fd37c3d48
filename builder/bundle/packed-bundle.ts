import { packFile, unpackFile, type PackedFile } from "../output/zip.ts";
import type { TutorialBundle } from "./bundle.ts";
import type { Course } from "../../runtime/contracts/course.ts";

/** A bundle as it is cached and passed between threads: small, and ready to go into a zip. */
export interface PackedBundle extends Omit<TutorialBundle, "files" | "course"> {
  readonly title: string;
  /** Their paths start with the tutorial's name. */
  readonly packed: readonly PackedFile[];
}

export function packBundle(bundle: TutorialBundle): PackedBundle {
  const { files, course, ...rest } = bundle;
  return {
    ...rest,
    title: course.title,
    packed: Array.from(files, ([path, bytes]) => packFile(`${rest.name}/${path}`, bytes)),
  };
}

export function packedText({ name, packed }: PackedBundle, path: string): string {
  const file = packed.find((candidate) => candidate.path === `${name}/${path}`);
  return new TextDecoder().decode(file && unpackFile(file));
}

/** Unpacks the files and the course only if they are asked for, which writing a zip never does. */
export function unpackBundle(bundle: PackedBundle): TutorialBundle {
  const { packed, ...rest } = bundle;
  let files: TutorialBundle["files"] | undefined;
  let course: Course | undefined;
  return {
    ...rest,
    get files() {
      return (files ??= new Map(
        packed.map((file) => [file.path.slice(rest.name.length + 1), unpackFile(file)]),
      ));
    },
    get course() {
      return (course ??= JSON.parse(packedText(bundle, "course.json")) as Course);
    },
  };
}
