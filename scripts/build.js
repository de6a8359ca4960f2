import { prepare } from "./prepare.js";

await prepare({ web: !process.argv.includes("--no-web") });
