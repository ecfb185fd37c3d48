// Reads a JSON list of `[bin, ...args]` from standard input, runs each in this one process, and prints the
// `{status, stdout, stderr}` of each. Starting Node takes far longer than parsing a command line.
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const results = [];
process.stdout.setMaxListeners(0);
for (const [bin, ...args] of JSON.parse(await text(process.stdin))) {
  const printed = { stdout: "", stderr: "" };
  for (const name in printed) process[name].write = (chunk) => Boolean((printed[name] += chunk));
  process.argv = [process.execPath, bin, ...args];
  // The query makes Node run the file again.
  await import(`${pathToFileURL(bin)}?${results.length}`);
  for (const name in printed) delete process[name].write;
  results.push({ status: process.exitCode ?? 0, ...printed });
  process.exitCode = undefined;
}
console.log(JSON.stringify(results));
