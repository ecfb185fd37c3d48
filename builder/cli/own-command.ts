/** What to type to run Stepbook again. One that npx started is not on the author's own PATH. */
export function ownCommand(): string {
  const { npm_command: command, npm_lifecycle_script: script = "" } = process.env;
  return command === "exec" && /^['"]?(stepbook|pytchbuild)/.test(script)
    ? "npx --no -- stepbook"
    : "stepbook";
}
