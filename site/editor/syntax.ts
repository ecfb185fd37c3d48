import { Compartment, type Extension } from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { pythonIndentation } from "./indentation.ts";
import { python } from "./python.tsx";

const LAZY_LANGUAGES: Partial<Record<EngineInfo["syntax"], () => Promise<Extension>>> = {
  javascript: async () => (await import("@codemirror/lang-javascript")).javascript(),
  wat: async () => (await import("@codemirror/lang-wast")).wast(),
};

export function syntaxFor(syntax: EngineInfo["syntax"]): Extension {
  if (syntax === "python") return [python, pythonIndentation];
  const slot = new Compartment();
  const loader = ViewPlugin.define((view) => {
    LAZY_LANGUAGES[syntax]?.().then(
      (language) => view.dispatch({ effects: slot.reconfigure(language) }),
      // Without a network the code is still editable, in one colour.
      () => {},
    );
    return {};
  });
  return [slot.of([]), loader];
}
