import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import { codeOf } from "../../history/steps.ts";
import type { Destination } from "../../git/write/destination.ts";
import { configuredEditor } from "../../git/write/identity.ts";

async function chosenEditor(destination: Destination): Promise<string> {
  const { EDITOR, VISUAL, GIT_EDITOR } = process.env;
  const named = EDITOR || VISUAL || GIT_EDITOR || (await configuredEditor(destination));
  if (named) return named;
  if (process.stdin.isTTY) return process.platform === "win32" ? "notepad" : "vi";
  const hint = 'set EDITOR, for example to "code --wait", or give the code with --from FILE';
  throw fault({ code: "no-editor", message: "there is no editor to open the code in", hint });
}

/**
 * The shell command that opens the editor. A shell is needed to parse the editor's arguments and to start a `.cmd`.
 * Paths are passed in variables, so that the shell interprets none of their characters.
 */
export function editorCommand(editor: string, platform: string = process.platform): string {
  const variable = (name: string): string => (platform === "win32" ? `"%${name}%"` : `"$${name}"`);
  const isProgram = isAbsolute(editor) && existsSync(editor);
  return `${isProgram ? variable("STEPBOOK_EDITOR") : editor} ${variable("STEPBOOK_FILE")}`;
}

/** Lets the author change `code` in their editor, as a file called `name`. */
export async function editCode(destination: Destination, code: string, name: string): Promise<string> {
  const editor = await chosenEditor(destination);
  await mkdir(destination.stateFolder, { recursive: true });
  const folder = await mkdtemp(join(destination.stateFolder, "edit-"));
  const file = join(folder, name);
  await writeFile(file, code);
  const env = { ...process.env, STEPBOOK_EDITOR: editor, STEPBOOK_FILE: file };
  const [status] = await once(spawn(editorCommand(editor), { shell: true, stdio: "inherit", env }), "close");
  const edited = codeOf(await readFile(file));
  if (status === 0 || edited === code) await rm(folder, { recursive: true, force: true });
  if (status === 0) return edited;
  throw fault({
    code: "editor-failed",
    message: `the editor (${editor}) ended with a failure, so nothing was changed`,
    hint:
      edited === code
        ? "check EDITOR, or give the code with --from FILE"
        : `to use what you saved, add --from "${file}"`,
  });
}
