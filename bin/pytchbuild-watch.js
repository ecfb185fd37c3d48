#!/usr/bin/env node
import { main } from "../dist/cli.js";

await main(["watch", ...process.argv.slice(2)]);
