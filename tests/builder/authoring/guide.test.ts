import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, stepbook } from "../../support/cli.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { stepsOf } from "./authoring.ts";

const guide = readFileSync(new URL("../../../docs/authoring.md", import.meta.url), "utf8");
const blocks = [...guide.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, content]) => ({
  language,
  content,
}));

async function previewedPage(cwd, env, path) {
  const child = spawn(process.execPath, [BIN, "dev", "--port", "0"], {
    cwd,
    env: { ...process.env, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  try {
    await expect.poll(() => output, { timeout: 100_000 }).toMatch(/http:\S+\s/);
    return await (await fetch(new URL(path, /http:\S+/.exec(output)[0]))).text();
  } finally {
    child.kill();
    await once(child, "close");
  }
}

test("the author's guide works as written, for someone who has never told git their name", async () => {
  const [cwd, remote] = [scratchFolder(), scratchFolder()];
  const home = scratchFolder({
    gitconfig: "[user]\nuseConfigOnly = true\n",
    "editor.cjs": "require('fs').writeFileSync(process.argv[2], process.env.TYPED);",
  });
  const anonymous = ["AUTHOR", "COMMITTER"].flatMap((role) => [`GIT_${role}_NAME`, `GIT_${role}_EMAIL`]);
  const env = {
    ...Object.fromEntries(anonymous.map((name) => [name, undefined])),
    GIT_CONFIG_GLOBAL: join(home, "gitconfig"),
    GIT_CONFIG_NOSYSTEM: "1",
    EDITOR: `"${process.execPath}" "${join(home, "editor.cjs")}"`,
  };
  const git = (args, where = cwd) =>
    execFileSync("git", args, { cwd: where, encoding: "utf8", stdio: "pipe" });
  git(["init", "--bare"], remote);

  for (const [index, { language, content }] of blocks.entries()) {
    const opensEditor = (at) => blocks[at]?.content.includes("step edit");
    if (language === "python" && !opensEditor(index - 1))
      writeFileSync(join(cwd, "guess-my-number/code.py"), content);
    if (language === "md") {
      const file = /`(guess-my-number\/\w+\.md)`[^`]*$/.exec(
        guide.slice(0, guide.indexOf(`\`\`\`md\n${content}`)),
      )[1];
      writeFileSync(join(cwd, file), content);
    }
    for (const line of language === "sh" ? content.trim().split("\n") : []) {
      const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      if (program === "git") git(args.map((word) => (word.startsWith("https:") ? remote : word)));
      else if (args[0] === "dev")
        expect(await previewedPage(cwd, env, "/learn/guess-my-number/2/")).toContain("Take a guess");
      else {
        const { status, stderr } = await stepbook(args, {
          cwd,
          env: { ...env, TYPED: blocks[index + 1]?.content },
        });
        expect([line, status, stderr.match(/(error|warning):.*/g)]).toEqual([line, 0, null]);
      }
    }
  }

  const startsRight = expect.stringMatching(/^secret = 12\n/);
  expect(await stepsOf(remote, "guess-my-number")).toEqual({ think: startsRight, guess: startsRight });
  expect(readFileSync(join(cwd, "_site/learn/guess-my-number/2/index.html"), "utf8")).toContain(
    "Your guess?",
  );
  expect(git(["status", "--short"])).toBe("?? tutorials.zip\n");
  expect(git(["log", "-1", "--format=%an"])).toBe("Stepbook\n");
  git(["fsck", "--strict"]);
});
