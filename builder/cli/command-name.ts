/** What to type to run Stepbook again. If npx started it, `stepbook` is not on the author's PATH. */
export function commandName(): string {
  const { npm_command: command, npm_lifecycle_script: script = "" } = process.env;
  return command === "exec" && /^['"]?(stepbook|pytchbuild)/.test(script)
    ? "npx --no -- stepbook"
    : "stepbook";
}
