import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MediaEntry } from "../../runtime/contracts/media-index.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { SearchBox } from "../ui/SearchBox.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import type { AssetRequest, Session } from "../session/session.ts";
import { addAssets } from "./asset-changes.ts";
import "./project-files.css";
import { assetOf, fetchLibrary, matching, tagLabel, tagsOf } from "./media-library.ts";
import { t } from "../../locales/translate.ts";
import { acceptOf, upload, type Uploaded } from "./upload.ts";
import { Button, SmallButton } from "../ui/Button.tsx";

function Thumbnail({ page, entry: { items } }: { page: PageData; entry: MediaEntry }): JSX.Element {
  const first = items[0];
  return (
    <span class="tile-picture">
      {first?.size ? (
        <img src={page.medialibUrl + (first.thumbnailUrl ?? first.relativeUrl)} alt="" loading="lazy" />
      ) : (
        <Icon name="sound" />
      )}
    </span>
  );
}

function Credits({ page, entry }: { page: PageData; entry: MediaEntry | undefined }): JSX.Element {
  const credits = [...new Set(entry?.items.flatMap(({ credit }) => credit ?? []))];
  const sound = entry?.items.find(({ size }) => !size);
  return (
    <div class="library-credits aside" role="region" aria-label={t("files.credits")} tabIndex={0}>
      {sound && <audio controls src={page.medialibUrl + sound.relativeUrl} aria-label={sound.name} />}
      <p aria-live="polite">
        {entry ? `${entry.name}: ${credits.join(" ") || t("files.noCredit")}` : t("files.creditHint")}
      </p>
    </div>
  );
}

export function LibraryDialog({ session, kind, settle }: AssetRequest & { session: Session }): JSX.Element {
  const { page } = session;
  const [attempt, setAttempt] = useState(0);
  const library = useLoaded(() => fetchLibrary(page, kind), [kind, attempt]);
  const [search, setSearch] = useState("");
  const [tag, setTag] = useState<string>();
  const [chosen, setChosen] = useState<readonly MediaEntry[]>([]);
  const [uploaded, setUploaded] = useState<Uploaded>({ names: [], refusals: [] });
  const failed = library instanceof Error;
  const entries = failed ? [] : (library ?? []);
  const first = page.tutorial?.tag;
  const shown = matching(entries, { search, tag, first });

  const labelOf = (each: string): string => (each === first ? t("files.thisTutorial") : tagLabel(each));
  const toggle = (entry: MediaEntry): void =>
    setChosen(chosen.includes(entry) ? chosen.filter((other) => other !== entry) : [...chosen, entry]);
  const chosenAssets = chosen.flatMap(({ items }) => items.map(assetOf));
  const add = (): void => settle([...uploaded.names, ...addAssets(session.project, chosenAssets)]);
  async function uploadInstead(files: File[]): Promise<void> {
    const { names, refusals } = await upload(session, files, [kind]);
    if (refusals.length === 0) settle([...uploaded.names, ...names]);
    else setUploaded({ names: [...uploaded.names, ...names], refusals });
  }

  const action =
    chosen.length > 1 ? t("files.addSeveral", { count: chosen.length }) : t("files.addToProject");
  const footer = (
    <>
      <FileButton label={t("files.uploadOwn")} accept={acceptOf([kind])} multiple onFiles={uploadInstead} />
      <Button variant="primary" label={action} disabled={chosen.length === 0} onClick={add} />
    </>
  );
  const title = t(kind === "image" ? "files.chooseImages" : "files.chooseSounds");
  return (
    <Dialog large title={title} footer={footer} onClose={() => settle(uploaded.names)}>
      <SearchBox label={t("files.search")} value={search} onSearch={setSearch} />
      <div class="library-tags" role="group" aria-label={t("files.tags")}>
        {[undefined, ...tagsOf(entries, first)].map((each) => (
          <button key={each} class="chip" aria-pressed={each === tag} onClick={() => setTag(each)}>
            {each === undefined ? t("files.allTags") : labelOf(each)}
          </button>
        ))}
      </div>
      {uploaded.refusals.length > 0 && <Notice tone="bad" text={uploaded.refusals.join(" ")} />}
      <div class="dialog-body">
        {failed && (
          <Notice tone="bad" text={t("files.libraryMissing")}>
            <SmallButton label={t("files.tryAgain")} onClick={() => setAttempt(attempt + 1)} />
          </Notice>
        )}
        <p class={shown.length > 0 ? "visually-hidden" : "placeholder"} role="status">
          {!failed && (library ? t("files.found", { count: shown.length }) : t("files.loading"))}
        </p>
        <div class="tiles">
          {shown.map((entry) => (
            <button
              key={entry.id}
              class="tile"
              aria-pressed={chosen.includes(entry)}
              onClick={() => toggle(entry)}
            >
              <Thumbnail page={page} entry={entry} />
              {entry.name}
              {entry.items.length > 1 && (
                <span class="aside">{t("files.setOf", { count: entry.items.length })}</span>
              )}
            </button>
          ))}
        </div>
      </div>
      <Credits page={page} entry={chosen.at(-1)} />
    </Dialog>
  );
}
