// Installs, generates and builds whatever is missing or out of date. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unlinkExternals } from "./unlink-externals.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SHARED_SOURCES = ["engineering", "formats", "messages", "server", "package-lock.json", "tsconfig.json"];
const QUIET = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };
const IS_PORTUGUESE = /^pt/i.test(process.env.LC_ALL || process.env.LANG || "");

/**
 * Runs a program, and ends this one if it fails. Its output goes to stderr, to keep a command's JSON clean.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, stdout?: number | "ignore", shell?: boolean, cwd?: string }} options
 */
export function run(program, args, { env = {}, stdout = 2, shell = false, cwd = ROOT } = {}) {
  const { status } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", stdout, 2],
    env: { ...process.env, ...QUIET, ...env },
    shell,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} portuguese @param {string} english */
export function announce(portuguese, english) {
  console.error(IS_PORTUGUESE ? portuguese : english);
}

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (path === join("server", "platform", "prisma")) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Calls `make` unless `stamp` shows that it was last called on these very sources.
 * @param {string} stamp @param {string[]} sources @param {() => unknown} make
 */
async function whenChanged(stamp, sources, make) {
  const hash = createHash("sha1");
  for (const file of sources.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(ROOT, file)));
  const [digest, path] = [hash.digest("hex"), join(ROOT, stamp)];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  await make();
  writeFileSync(path, digest);
}

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>} */
function lockedPackages(file) {
  return existsSync(join(ROOT, file)) ? JSON.parse(readFileSync(join(ROOT, file), "utf8")).packages : {};
}

/** @param {"ci" | "install"} command */
export function npm(command, cwd = ROOT) {
  announce("Instalando os pacotes…", "Installing packages…");
  // Under npm's own scripts, the settings of the outer command are inherited.
  const flags = [
    "--ignore-scripts",
    "--include=dev",
    "--loglevel=error",
    "--global=false",
    "--dry-run=false",
    "--package-lock",
  ];
  run("npm", [command, ...flags], { cwd, shell: process.platform === "win32" });
}

function install() {
  const installed = lockedPackages("node_modules/.package-lock.json");
  const wanted = Object.entries(lockedPackages("package-lock.json")).filter(
    ([path, { optional }]) => path && !optional,
  );
  if (wanted.every(([path, { version }]) => installed[path]?.version === version)) return;
  npm("ci");
}

function generateClient() {
  // Generating needs no native engine, but Prisma downloads one unless it is pointed at some executable.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  run(process.execPath, ["node_modules/prisma/build/index.js", "generate"], { env, stdout: "ignore" });
}

function buildWeb() {
  announce(
    "Preparando o aplicativo (um ou dois minutos, só desta vez)…",
    "Building the app (a minute or two, only this once)…",
  );
  run(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
    env: { NODE_ENV: "production" },
    stdout: "ignore",
  });
  unlinkExternals(ROOT);
}

/** @param {{ web: boolean }} parts */
export async function prepare({ web }) {
  install();
  await whenChanged("server/platform/prisma/.stamp", ["prisma/schema.prisma", "package-lock.json"], generateClient);
  const sources = [...SHARED_SOURCES, "prisma/schema.prisma"];
  await whenChanged("dist/.stamp", [...sources, "cli", "workers", "scripts/bundle.js"], async () =>
    (await import("./bundle.js")).bundle(),
  );
  if (web)
    await whenChanged(".next/.stamp", [...sources, "app", "next.config.js", "scripts/unlink-externals.js"], buildWeb);
}
