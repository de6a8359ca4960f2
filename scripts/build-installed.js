import { accessSync, constants, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { announce, npm, ROOT, run } from "./prepare.js";

const NOT_SOURCES = ["node_modules", "dist", ".next"];

/**
 * Builds a package that came without its build. In a copy, since Next.js builds nothing inside node_modules.
 * @param {{ web: boolean }} parts
 */
export function buildInstalled({ web }) {
  try {
    accessSync(ROOT, constants.W_OK);
  } catch {
    announce(
      `O Prumo foi instalado sem ser compilado. Rode-o uma vez como quem pode gravar em ${ROOT}.`,
      `Prumo was installed without being built. Run it once as someone who may write to ${ROOT}.`,
    );
    process.exit(1);
  }
  const copy = mkdtempSync(join(tmpdir(), "prumo-build-"));
  const removeCopy = () => rmSync(copy, { recursive: true, force: true });
  process.once("exit", removeCopy);
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !NOT_SOURCES.includes(relative(ROOT, path)) });
  npm("install", copy);
  run(process.execPath, ["scripts/build.js", ...(web ? [] : ["--no-web"])], { cwd: copy });
  rmSync(join(copy, ".next", "cache"), { recursive: true, force: true });
  for (const built of web ? ["dist", ".next"] : ["dist"]) {
    rmSync(join(ROOT, built), { recursive: true, force: true });
    // The stamp says that the folder is whole, so it goes last.
    const stamp = join(built, ".stamp");
    cpSync(join(copy, built), join(ROOT, built), { recursive: true, filter: (path) => path !== join(copy, stamp) });
    cpSync(join(copy, stamp), join(ROOT, stamp));
  }
  removeCopy();
}
