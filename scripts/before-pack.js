// npm's "prepare" script, by which an install from git comes built. In a checkout .npmrc turns scripts off; where that
// is overridden, a plain install still builds nothing, since each command builds what it needs.
import { realpathSync } from "node:fs";
import { prepare, ROOT } from "./prepare.js";

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
const isPlainInstall = command !== "pack" && command !== "publish" && realpathSync(project) === realpathSync(ROOT);
if (!isPlainInstall) await prepare({ web: true });
