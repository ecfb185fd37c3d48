import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { OwnNames } from "../../runtime/following/names/own-names.ts";
import { SmallButton } from "../ui/Button.tsx";
import { showNames } from "./patch-names.ts";

const showsOwn = signal(true);

interface NamesNoteProps {
  /** The step in the text. */
  readonly element: HTMLElement;
  readonly step: CourseStep;
  readonly names: OwnNames;
}

/** Writes a patch in the learner's names, and says which they are, since the text around it has the tutorial's. */
export function NamesNote({ element, step, names }: NamesNoteProps): JSX.Element | null {
  const [changed, setChanged] = useState<ReadonlyMap<string, string>>(new Map());
  const isOwn = showsOwn.value;
  useEffect(() => {
    const restore = (): void => void showNames(element, step);
    setChanged(showNames(element, step, names));
    if (!isOwn) restore();
    return restore;
  }, [names.summary, isOwn]);
  if (changed.size === 0) return null;
  return (
    <p class="own-names">
      {t("following.yourNames")}{" "}
      {[...changed].map(([theirs, own]) => (
        <span translate={false}>
          <code>{theirs}</code> → <code>{own}</code>{" "}
        </span>
      ))}
      <SmallButton
        variant="quiet"
        label={t(isOwn ? "following.showTheirNames" : "following.showMyNames")}
        onClick={() => (showsOwn.value = !isOwn)}
      />
    </p>
  );
}
