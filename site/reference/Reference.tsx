import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import { helpOn } from "../editor/library-help.ts";
import { TextWithCode } from "../editor/TextWithCode.tsx";
import type { Session } from "../session/session.ts";
import { IconButton } from "../ui/Button.tsx";
import { CannotLoad } from "../ui/Notice.tsx";
import { bringToFront } from "../ui/panes.ts";
import { SearchBox } from "../ui/SearchBox.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { Entry, keyOf, type EntryContext } from "./Entry.tsx";
import { insertExample } from "./insert.ts";
import { entriesIn, modulesFor, moduleTitle, searchIn } from "./listing.ts";
import { namesIn } from "./program-names.ts";
import "./reference.css";
import { isReferenceOpen } from "./state.ts";
import { Topics } from "./Topics.tsx";

const MOST_RESULTS = 30;

/** Kept outside the component, so that the reference reopens as it was left. */
const query = signal("");

/** The help for the modules that the program imports. It takes the result's place until the next run. */
export function Reference({ session }: { session: Session }): JSX.Element {
  const root = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const code = session.code.value;
  const wanted = modulesFor(code);
  const loaded = useLoaded(() => Promise.allSettled(wanted.map(helpOn)), [wanted.join()]);
  const outcomes = Array.isArray(loaded) ? loaded : [];
  const modules = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" && outcome.value) || []);
  const listed = useMemo(() => entriesIn(modules), [loaded]);
  const search = useMemo(() => searchIn(listed), [listed]);
  const typed = query.value.trim();
  const found = useMemo(() => (typed ? search(typed).slice(0, MOST_RESULTS) : undefined), [search, typed]);

  useLayoutEffect(() => {
    // On a touch screen the focus would bring up a keyboard over the topics.
    const box = matchMedia("(pointer: coarse)").matches ? undefined : root.current?.querySelector("input");
    (box ?? root.current)?.focus();
    box?.select();
    const launch = session.runs.launch.peek();
    const stop = session.runs.launch.subscribe((now) => now !== launch && (isReferenceOpen.value = false));
    return () => {
      stop();
      isReferenceOpen.value = false;
    };
  }, []);
  useLayoutEffect(() => body.current?.scrollTo(0, 0), [typed]);

  function close(): void {
    isReferenceOpen.value = false;
    document.getElementById("reference-button")?.focus();
  }

  const context: EntryContext = {
    program: useMemo(() => namesIn(code), [code]),
    byScript: session.programKind === "per-method",
    insert(example) {
      const view = insertExample(
        example,
        modules.find(({ module }) => module === "pytch"),
      );
      if (typeof view === "string") return view;
      // On a phone the reference lies over the code.
      if (getComputedStyle(root.current!).position === "absolute") isReferenceOpen.value = false;
      bringToFront("code");
      requestAnimationFrame(() => view.focus());
    },
  };

  return (
    <section
      class="reference"
      ref={root}
      tabIndex={-1}
      aria-labelledby="reference-title"
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="reference-bar">
        <h2 id="reference-title">{t("reference.title")}</h2>
        <SearchBox
          label={t("reference.search")}
          value={query.value}
          onSearch={(text) => (query.value = text)}
        />
        <IconButton icon="close" label={t("reference.close")} onClick={close} />
      </div>
      <div class="reference-body" ref={body} tabIndex={0} role="group" aria-labelledby="reference-title">
        {outcomes.some(({ status }) => status === "rejected") && <CannotLoad />}
        <p class={!loaded || found?.length === 0 ? "placeholder" : "visually-hidden"} role="status">
          {!loaded
            ? t("workspace.loading")
            : found && t(found.length > 0 ? "reference.found" : "reference.none", { count: found.length })}
        </p>
        {found ? (
          <ul>
            {found.map((one) => (
              <Entry key={keyOf(one)} {...one} context={context} from={moduleTitle(one.help)} />
            ))}
          </ul>
        ) : (
          modules.map((help) => <Topics key={help.module} {...{ help, listed, context }} />)
        )}
        {loaded && !found?.length && (
          <p class="aside">
            <TextWithCode text={t("reference.followsImports")} />
          </p>
        )}
      </div>
    </section>
  );
}
