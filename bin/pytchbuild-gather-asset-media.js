#!/usr/bin/env node
import { main } from "../dist/cli.js";

await main(["media", ...process.argv.slice(2)]);
