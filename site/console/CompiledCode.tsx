import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Compiled } from "../../runtime/engines/protocol.ts";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import type { Workspace } from "../workspace/workspace.ts";
import "./console.css";
import { t } from "./t.ts";

const PAUSE_IN_TYPING_MS = 400;

/** What the engine makes of the program, kept up to date for as long as it is on show. */
export function CompiledCode({ workspace }: { workspace: Workspace }): JSX.Element {
  const { runner, engine } = workspace;
  const panel = useRef<HTMLDivElement>(null);
  const [onShow, setOnShow] = useState(false);
  const [compiled, setCompiled] = useState<Compiled>();
  const code = workspace.code.value;

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setOnShow(entries.at(-1)?.isIntersecting ?? false),
    );
    if (panel.current) observer.observe(panel.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!onShow) return;
    let wanted = true;
    const compile = (): unknown => runner.compile(code).then((answer) => wanted && setCompiled(answer));
    const pause = setTimeout(compile, compiled ? PAUSE_IN_TYPING_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(pause);
    };
  }, [runner, code, onShow]);

  const error = compiled?.error;
  const line = error?.line;
  return (
    <div ref={panel} class="compiled">
      <p role="status">{t(!compiled ? "compiling" : error ? "not-compiled" : "compiled-about")}</p>
      {error && (
        <p class="compiled-error">
          <code>{error.message}</code>
          {line && (
            <button type="button" class="button small" onClick={() => workspace.reveal(line)}>
              {t("go-to-line", { line })}
            </button>
          )}
        </p>
      )}
      {compiled && !error && (
        <div class="compiled-text">
          <CodeEditor
            value={compiled.text}
            documentKey="compiled"
            label={t("compiled")}
            engine={{ name: engine.name, syntax: engine.compilesTo ?? "plain" }}
            readOnly
          />
        </div>
      )}
    </div>
  );
}
