// Next.js reloads the pages and routes by itself; the workers are restarted whenever their bundle changes.
import { prepare } from "./prepare.js";

await prepare({ web: false });
const { context } = await import("esbuild");
const { BUNDLE } = await import("./bundle.js");
const watcher = await context(BUNDLE);
await watcher.rebuild();
await watcher.watch();

process.argv.splice(2, 0, "serve", "--dev");
await import(new URL("../dist/cli.js", import.meta.url).href);
await watcher.dispose();
