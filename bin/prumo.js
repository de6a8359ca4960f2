#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout builds what the command needs; an installed package comes built.
if (existsSync(new URL("../scripts/prepare.js", import.meta.url))) {
  const { prepare } = await import("../scripts/prepare.js");
  await prepare({ web: process.argv[2] === "serve" && !process.argv.includes("--dev") });
}
await import(new URL("../dist/cli.js", import.meta.url).href);
