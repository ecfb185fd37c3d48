#!/usr/bin/env node
import { main } from "../dist/cli.js";

await main(["new", ...process.argv.slice(2)]);
