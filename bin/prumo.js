#!/usr/bin/env node
import { existsSync } from "node:fs";
import { isUpToDate, prepare } from "../scripts/prepare.js";

const web = process.argv[2] === "serve" && !process.argv.includes("--dev");

// npm never packs the lock file, so only a checkout has it.
if (existsSync(new URL("../package-lock.json", import.meta.url))) await prepare({ web });
else if (!isUpToDate("dist") || (web && !isUpToDate(".next")))
  (await import("../scripts/build-installed.js")).buildInstalled({ web });
await import(new URL("../dist/cli.js", import.meta.url).href);
