// Builds the example courses as any author's would be built, and serves them.
import { rmSync } from "node:fs";
import { prepareClone, node } from "./prepare-clone.js";

const repository = ".stepbook/examples/repository";
const site = ".stepbook/examples/site";
const stepbook = (...args) => node("bin/stepbook.js", ...args);

prepareClone();
rmSync(repository, { recursive: true, force: true });
stepbook("import", "tutorials", "-r", repository);
stepbook("build", "-r", repository, "-o", site);
stepbook("serve", site, ...process.argv.slice(2));
