import type { JSX } from "preact";
import { t } from "../../locales/translate.ts";
import type { HighlightedCode, Highlighter } from "../../runtime/highlighting/highlight.ts";
import { actorWords } from "../../runtime/per-method/labels.ts";
import { obstacleIn } from "../../runtime/per-method/obstacle.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { ActorSource } from "../../runtime/per-method/structure.ts";
import { indentWidth } from "../../runtime/text/indent-width.ts";
import { Hat } from "../script-editor/Hat.tsx";
import { linesOutsideScripts } from "./outside-scripts.ts";
import "./printout.css";

interface CodeProps {
  readonly code: string;
  readonly highlight: Highlighter;
}

function Line({ coloured, index }: { coloured: HighlightedCode; index: number }): JSX.Element {
  const tokens = coloured.line(index);
  return (
    <tr>
      <td class="linenum" />
      <td class="linenum">
        <pre>{index + 1}</pre>
      </td>
      <td>
        <pre style={`--indent:${indentWidth(tokens.map(({ text }) => text).join(""))}`}>
          {tokens.map(({ text, classes }) => (
            <span class={classes}>{text}</span>
          ))}
        </pre>
      </td>
    </tr>
  );
}

/** Numbered lines, drawn and wrapped as the tutorial's patches are. `only` holds indexes, counted from 0. */
function Listing({ code, highlight, only }: CodeProps & { only?: readonly number[] }): JSX.Element {
  const coloured = highlight(code);
  const indexes = only ?? [...code.trimEnd().split("\n").keys()];
  return (
    <div class="patch">
      <table>
        <tbody>
          {indexes.map((index) => (
            <Line coloured={coloured} index={index} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Actor({ source, highlight }: { source: ActorSource; highlight: Highlighter }): JSX.Element {
  const { actor, appearances, sounds, scripts } = source;
  const files = (label: string, names: readonly string[]): JSX.Element | false =>
    names.length > 0 && (
      <p>
        <strong>{label}</strong> {names.join(", ")}
      </p>
    );
  return (
    <section>
      <h2>{actorWords(actor)}</h2>
      {files(t(actor.kind === "stage" ? "scripts.backdrops" : "scripts.costumes"), appearances)}
      {files(t("scripts.sounds"), sounds)}
      {scripts.map(({ event, code }) => (
        <>
          <Hat event={event} actor={actor} />
          <Listing code={code} highlight={highlight} />
        </>
      ))}
    </section>
  );
}

function Scripts({ code, highlight }: CodeProps): JSX.Element {
  const structure = parseStructure(code);
  if (obstacleIn(code, structure) || structure.actors.length === 0)
    return <Listing code={code} highlight={highlight} />;
  const outside = linesOutsideScripts(code, structure);
  return (
    <>
      {structure.actors.map((source) => (
        <Actor source={source} highlight={highlight} />
      ))}
      {outside.length > 0 && (
        <section>
          <h2>{t("printing.otherCode")}</h2>
          <Listing code={code} highlight={highlight} only={outside} />
        </section>
      )}
    </>
  );
}

/** A learner's program on paper, arranged as their editor shows it. */
export function Printout({
  name,
  byScript,
  ...rest
}: CodeProps & { name: string; byScript: boolean }): JSX.Element {
  return (
    <>
      <h1>{name}</h1>
      {byScript ? <Scripts {...rest} /> : <Listing {...rest} />}
    </>
  );
}
