import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Compiled } from "../../../runtime/contracts/engine-protocol.ts";
import { CodeEditor } from "../../editor/CodeEditor.tsx";
import type { Workspace } from "../../session/workspace.ts";
import "./console.css";
import { t } from "../../../locales/translate.ts";
import { SmallButton } from "../../ui/Button.tsx";

/** Shows the code that the engine compiles the program to. */
export function CompiledCode({ workspace }: { workspace: Workspace }): JSX.Element {
  const { runner, engine } = workspace;
  const [compiled, setCompiled] = useState<Compiled>();
  const code = workspace.code.value;

  useEffect(() => void runner.compile(code).then(setCompiled), [runner, code]);

  const error = compiled?.error;
  const line = error?.line;
  return (
    <div class="compiled">
      <p role="status">
        {t(!compiled ? "console.compiling" : error ? "console.not-compiled" : "console.compiled-about")}
      </p>
      {error && (
        <p class="compiled-error">
          <code>{error.message}</code>
          {line && (
            <SmallButton
              label={t("console.go-to-line", { line })}
              onClick={({ currentTarget }) => {
                currentTarget.closest("dialog")?.close();
                workspace.reveal(line);
              }}
            />
          )}
        </p>
      )}
      {compiled && !error && (
        <div class="compiled-text">
          <CodeEditor
            value={compiled.text}
            documentKey="compiled"
            label={t("console.compiled")}
            engine={{ name: engine.name, syntax: engine.compilesTo ?? "plain" }}
            readOnly
          />
        </div>
      )}
    </div>
  );
}
