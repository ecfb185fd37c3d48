// node bench/following.js REPOSITORY BRANCH: how long the steps' status takes after a key press.
// The learner types the last lines of the finished program, with the tutorial's names and then with their own.
import { followTutorial, readTutorial } from "../dist/index.js";
import { judge, median } from "./measure.js";

const [repository, branch] = process.argv.slice(2);
const { tutorial } = await readTutorial(repository, branch);
const follower = await followTutorial(tutorial);
const done = Object.keys(await follower.status(tutorial.finalCode));

const defined = [...tutorial.finalCode.matchAll(/(?:class|def) ([a-z]\w*)/gi)].map(([, name]) => name);
const renamed = tutorial.finalCode.replace(/"[^"\n]*"|\w+/g, (word) =>
  defined.includes(word) ? `${word}_mine` : word,
);

for (const [label, code] of [
  ["the tutorial's names", tutorial.finalCode],
  ["own names", renamed],
]) {
  const times = [];
  for (let length = code.length - 200; length <= code.length; length++) {
    const start = performance.now();
    await follower.status(code.slice(0, length), done);
    times.push(performance.now() - start);
  }
  judge(`${code.split("\n").length - 1} lines in ${label}, median`, median(times), " ms", { atMost: 20 });
  console.log(`  19 in 20 took under ${times.toSorted((a, b) => a - b)[190].toFixed(2)} ms`);
}
