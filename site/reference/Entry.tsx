import { pythonLanguage } from "@codemirror/lang-python";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import type { Example } from "../../runtime/contracts/module-help.ts";
import { TextWithCode } from "../editor/TextWithCode.tsx";
import { SmallButton } from "../ui/Button.tsx";
import { adaptExample } from "./adapt-example.ts";
import { blockWords, titleOf, type Listed } from "./listing.ts";
import { levelOf, type ChosenExample, type Refusal } from "./plan-insertion.ts";
import type { ProgramNames } from "./program-names.ts";

/** What every entry needs of the workspace. */
export interface EntryContext {
  readonly program: ProgramNames;
  /** Whether the editor shows one script at a time, and so has no place for a class or a hat. */
  readonly byScript: boolean;
  insert(example: ChosenExample): Refusal | undefined;
}

function Code({ code }: { code: string }): JSX.Element {
  const parts: (JSX.Element | string)[] = [];
  highlightCode(
    code,
    pythonLanguage.parser.parse(code),
    classHighlighter,
    (text, classes) => {
      parts.push(classes ? <span class={classes}>{text}</span> : text);
      if (text.endsWith("(")) parts.push(<wbr />);
    },
    () => parts.push("\n"),
  );
  return <code>{parts}</code>;
}

/** Draws a Scratch block. Text in round brackets becomes one of its slots. */
function Block({ category, block }: NonNullable<Example["scratch"]>): JSX.Element {
  return (
    <p class={`scratch-block ${category}`}>
      <span class="visually-hidden">Scratch: </span>
      {blockWords(block)
        .split(/\((.*?)\)/)
        .map((part, index) => (index % 2 ? <span class="slot">{part}</span> : part))}
    </p>
  );
}

function ExampleRow({
  example,
  context,
  ...listed
}: Listed & { example: Example; context: EntryContext }): JSX.Element {
  const [refusal, setRefusal] = useState<Refusal>();
  const id = useId();
  const chosen = { ...listed, code: example.code };
  const isMadeByEditor = context.byScript && ["program", "class"].includes(levelOf(chosen));
  return (
    <div class="reference-example">
      {example.scratch && <Block {...example.scratch} />}
      {isMadeByEditor ? (
        <p class="aside">{t("reference.madeByEditor")}</p>
      ) : (
        <div class="reference-code">
          <pre id={id} translate={false}>
            <Code code={adaptExample(example.code, listed.help, context.program).code} />
          </pre>
          <SmallButton
            label={t("reference.insert")}
            aria-describedby={id}
            onClick={() => setRefusal(context.insert(chosen))}
            onBlur={() => setRefusal(undefined)}
          />
        </div>
      )}
      {refusal && (
        <p class="refusal" role="alert">
          {t(`reference.${refusal}`)}
        </p>
      )}
    </div>
  );
}

/** `from` names the module, where no heading above the entry does. */
export function Entry({
  help,
  entry,
  context,
  from,
}: Listed & { context: EntryContext; from?: string }): JSX.Element {
  const { suffix, doc, details, aliases, examples } = entry;
  const source = [from, entry.isMember && entry.classes.join(", ")].filter(Boolean).join(" · ");
  return (
    <li class="reference-entry">
      <h4>
        <code translate={false}>
          <b>{titleOf(entry)}</b>
          {suffix.includes("*") ? "(…)" : suffix}
        </code>{" "}
        {source && <span class="aside">{source}</span>}
      </h4>
      <p lang="en">
        <TextWithCode text={details ? `${doc.replace(/\.?$/, ".")} ${details}` : doc} />
      </p>
      {aliases.length > 0 && (
        <p class="aside">
          <TextWithCode
            text={t("reference.aliases", { names: aliases.map((name) => `\`${name}\``).join(", ") })}
          />
        </p>
      )}
      {examples.map((example) => (
        <ExampleRow key={example.code} {...{ help, entry, example, context }} />
      ))}
    </li>
  );
}

export function keyOf({ help, entry }: Listed): string {
  return `${help.module} ${entry.classes} ${entry.name}`;
}
