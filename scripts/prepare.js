// Installs, generates and builds whatever is missing or out of date. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unlinkExternals } from "./unlink-externals.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SHARED_SOURCES = ["engineering", "formats", "messages", "server", "prisma/schema.prisma", "tsconfig.json"];
/** @typedef {keyof typeof SOURCES} Made */
const SOURCES = {
  "server/platform/prisma": ["prisma/schema.prisma"],
  dist: [...SHARED_SOURCES, "cli", "workers", "scripts/bundle.js"],
  ".next": [...SHARED_SOURCES, "app", "next.config.js", "scripts/unlink-externals.js"],
};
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

/** Without hidden files, which npm may leave out of a package. @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (path === "server/platform/prisma") return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => (name.startsWith(".") ? [] : filesUnder(`${path}/${name}`)));
}

/** @param {string[]} sources */
function digestOf(sources) {
  const hash = createHash("sha1");
  for (const file of sources.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

/** The digests of the sources and of the lock file that the folder was made from. @param {Made} folder */
function stampOf(folder) {
  const path = join(ROOT, folder, ".stamp");
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** @param {Made} folder @param {() => unknown} make */
async function whenChanged(folder, make) {
  const stamp = `${digestOf(SOURCES[folder])} ${digestOf(["package-lock.json"])}`;
  if (stampOf(folder) === stamp) return;
  await make();
  writeFileSync(join(ROOT, folder, ".stamp"), stamp);
}

/** For a package, which has no lock file, and may have been packed with no build or an old one. @param {Made} folder */
export function isUpToDate(folder) {
  return stampOf(folder).startsWith(digestOf(SOURCES[folder]));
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
  await whenChanged("server/platform/prisma", generateClient);
  await whenChanged("dist", async () => (await import("./bundle.js")).bundle());
  if (web) await whenChanged(".next", buildWeb);
}
