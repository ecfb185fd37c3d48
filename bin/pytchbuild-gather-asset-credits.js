#!/usr/bin/env node
import { main } from "../dist/cli.js";

await main(["credits", ...process.argv.slice(2)]);
