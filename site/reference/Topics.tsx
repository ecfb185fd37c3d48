import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { ModuleHelp } from "../../runtime/contracts/module-help.ts";
import { Entry, keyOf, type EntryContext } from "./Entry.tsx";
import { moduleTitle, topicTitle, type Listed } from "./listing.ts";

/** Kept outside the component, so that the reference reopens as it was left. */
const openTopics = signal<readonly string[]>([]);

interface TopicsProps {
  readonly help: ModuleHelp;
  readonly listed: readonly Listed[];
  readonly context: EntryContext;
}

/** One module, with its entries folded away under their topics. */
export function Topics({ help, listed, context }: TopicsProps): JSX.Element {
  const own = listed.filter((one) => one.help === help);
  return (
    <>
      <h3>{moduleTitle(help)}</h3>
      {[...new Set(own.map(topicTitle))].map((title) => {
        const key = `${help.module} ${title}`;
        const entries = own.filter((one) => topicTitle(one) === title);
        const isOpen = openTopics.value.includes(key);
        const toggle = (open: boolean): void => {
          openTopics.value = [...openTopics.value.filter((other) => other !== key), ...(open ? [key] : [])];
        };
        return (
          <details key={key} open={isOpen} onToggle={({ currentTarget }) => toggle(currentTarget.open)}>
            <summary>{title}</summary>
            <ul>{isOpen && entries.map((one) => <Entry key={keyOf(one)} {...one} context={context} />)}</ul>
          </details>
        );
      })}
    </>
  );
}
