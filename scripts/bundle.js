import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./prepare.js";

/** Small libraries are bundled so that a command starts fast. These find files of their own, or are native. */
const EXTERNAL = [
  "@aws-sdk/*",
  "@myriaddreamin/*",
  "@prisma/*",
  "graphile-worker",
  "heic-decode",
  "h5wasm",
  "next",
  "next-auth",
  "nodemailer",
  "pg",
  "pino",
  "sharp",
];

/** @type {import("esbuild").BuildOptions} */
export const BUNDLE = {
  absWorkingDir: ROOT,
  entryPoints: {
    cli: "cli/main.ts",
    web: "cli/web-process.ts",
    worker: "workers/worker-process.ts",
    "job-thread": "workers/job-thread.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  sourcemap: "linked",
  external: EXTERNAL,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
};

export async function bundle() {
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  await build(BUNDLE);
}
