import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** Prints the time and the memory of one whole command. */
export function measure(label: string, args: string[]): void {
  const start = performance.now();
  const all = ["--import", REPORT_USAGE, join(ROOT, "bin/prumo.js"), ...args, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, all, { encoding: "utf8" });
  const wall = (performance.now() - start) / 1e3;
  if (status) throw new Error(stdout + stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  const [cpu, memory] = [(usage.userCPUTime + usage.systemCPUTime) / 1e6, usage.maxRSS / 1024];
  console.log(`${label}: ${wall.toFixed(2)} s, ${cpu.toFixed(2)} s of CPU, ${memory.toFixed(0)} MB`);
}

/** The same for `prumo run`. */
export function command(label: string, method: string, input: unknown): void {
  const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
  const file = join(folder, "input.json");
  writeFileSync(file, JSON.stringify(input));
  try {
    measure(label, ["run", method, file]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
