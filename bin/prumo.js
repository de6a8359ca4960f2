#!/usr/bin/env node
import { existsSync } from "node:fs";

const has = (/** @type {string} */ path) => existsSync(new URL(`../${path}`, import.meta.url));
const web = process.argv[2] === "serve" && !process.argv.includes("--dev");

// npm never packs the lock file, so only a checkout has it. A package comes built, unless npm was told to run no script.
if (has("package-lock.json")) await (await import("../scripts/prepare.js")).prepare({ web });
else if (!has(web ? ".next/.stamp" : "dist/.stamp")) (await import("../scripts/build-installed.js")).buildInstalled();
await import(new URL("../dist/cli.js", import.meta.url).href);
