// npm's "prepare" script. It runs before a pack and an install from git, which must come built, and also after a plain
// install in a checkout, which builds later, and only what each command needs.
import { realpathSync } from "node:fs";
import { prepare, ROOT } from "./prepare.js";

const { npm_command: command, INIT_CWD: calledIn = ROOT } = process.env;
const isPlainInstall = command !== "pack" && command !== "publish" && realpathSync(calledIn) === realpathSync(ROOT);
if (!isPlainInstall) await prepare({ web: true });
