#!/usr/bin/env node
import { main } from "../dist/cli.js";

await main(["new", "--default-template", "sprites", ...process.argv.slice(2)]);
