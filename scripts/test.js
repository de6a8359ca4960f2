import { prepare, run } from "./prepare.js";

await prepare({ web: true });
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { stdout: 1 });
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"], { stdout: 1 });
