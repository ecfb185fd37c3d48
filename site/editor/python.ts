import { localCompletionSource, pythonLanguage } from "@codemirror/lang-python";
import type { Extension } from "@codemirror/state";

export const python: Extension = [
  pythonLanguage,
  pythonLanguage.data.of({ autocomplete: localCompletionSource }),
];
