// Installs Prumo in each way that the manual names, in an empty folder with no checkout left, and uses it there.
// It needs the npm registry, and builds three times: `npm run check:install [built|git|unbuilt]...`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { traffic } from "@/engineering/elevator/traffic";
import { ROOT } from "@/scripts/prepare.js";
import { firstUser } from "../support/over-http";
import { pdfText } from "../support/pdf";
import { CLEAN, scratchFolder, startPrumo } from "../support/prumo";

const NOBODY = 65534;
const env = { ...process.env, ...CLEAN };
// Otherwise the checkout's .npmrc would reach every npm below, through the one that started this script.
for (const name of ["npm_config_ignore_scripts", "npm_config_local_prefix"]) Reflect.deleteProperty(env, name);

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** A repository that holds the working tree as it is now, committed or not. */
function freshClone(folder: string): string {
  const clone = join(folder, "clone");
  for (const file of run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  run(clone, "git", "init", "--quiet");
  run(clone, "git", "add", ".");
  run(clone, "git", "-c", "user.name=Prumo", "-c", "user.email=prumo@example.com", "commit", "-qm", "Check");
  return clone;
}

function pack(clone: string, ...flags: string[]): string {
  run(clone, "npm", "pack", "--loglevel=error", "--pack-destination=..", ...flags);
  const tarball = join(
    clone,
    "..",
    readdirSync(join(clone, "..")).find((name) => name.endsWith(".tgz"))!,
  );
  console.log(`  the tarball has ${(statSync(tarball).size / 1e6).toFixed(1)} MB`);
  return tarball;
}

function install(folder: string, ...args: string[]): string {
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--loglevel=error", "--no-audit", ...args);
  return join(folder, "node_modules", ".bin", "prumo");
}

/** Each gives the installed command. */
const WAYS: Record<string, (clone: string, folder: string) => string> = {
  // The steps of the Dockerfile.
  built(clone, folder) {
    run(clone, "npm", "run", "build");
    run(folder, "npm", "install", "--loglevel=error", "--global", "--prefix=.", "--ignore-scripts", pack(clone));
    return join(folder, "bin", "prumo");
  },
  git: (clone, folder) => install(folder, `git+${pathToFileURL(clone).href}`),
  unbuilt: (clone, folder) => install(folder, pack(clone, "--ignore-scripts")),
};

async function use(bin: string, cwd: string, account: { uid?: number; gid?: number }): Promise<void> {
  writeFileSync(join(cwd, "input.json"), JSON.stringify(traffic.example));
  const printed = execFileSync(bin, ["run", traffic.id, "input.json", "--json"], { cwd, env, ...account });
  const inCheckout = run(cwd, process.execPath, join(ROOT, "bin/prumo.js"), "run", traffic.id, "input.json", "--json");
  assert.equal(String(printed), inCheckout);

  const prumo = await startPrumo({ PRUMO_DATA: join(cwd, "data") }, { bin, cwd, ...account });
  try {
    const user = await firstUser(prumo);
    const { teamId, documents } = await user.openExample();
    const page = String(await user.download(`/t/${teamId}`));
    const assets = new Set(page.match(/\/_next\/static\/[^"\\]+/g));
    assert.ok(assets.size > 0, "The page names no script");
    for (const path of [...assets, "/field-worker.js"]) await user.download(path);
    for (const { revisions } of documents.filter((document) => document.revisions.length))
      assert.match(await pdfText((await user.pdfOf(teamId, revisions[0].id)).bytes), /Example user/);
    const options = { cwd, env: { ...env, ...prumo.env }, ...account };
    execFileSync(bin, ["backup", "backup.zip"], options);
    execFileSync(bin, ["restore", "backup.zip", "--dry-run"], options);
    assert.doesNotMatch(prumo.output(), /"level":50/);
  } finally {
    await prumo.stop();
  }
}

const asked = process.argv.slice(2);
for (const way of asked.length ? asked : Object.keys(WAYS)) {
  assert.ok(way in WAYS, `Choose among: ${Object.keys(WAYS).join(", ")}`);
  console.log(`${way}:`);
  const [started, folder] = [performance.now(), scratchFolder()];
  try {
    const [installed, work] = [join(folder, "installed"), join(folder, "work")];
    for (const path of [installed, work]) mkdirSync(path);
    chmodSync(folder, 0o755);
    chmodSync(work, 0o777);
    const clone = freshClone(folder);
    const bin = WAYS[way](clone, installed);
    rmSync(clone, { recursive: true });
    const packageFolder = join(installed, way === "built" ? "lib" : "", "node_modules", "prumo");
    assert.equal(existsSync(join(packageFolder, ".next", ".stamp")), way !== "unbuilt");
    // As in the image, where the package is root's and the user cannot write to it.
    await use(bin, work, way === "built" && process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {});
    console.log(`  works, after ${Math.round((performance.now() - started) / 1000)} s`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
