// Time and memory of one `prumo detect` call on hundreds of files, start-up included.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Recording } from "@/engineering/signal/channel";
import { writeTable } from "@/formats/table/write-table";
import { averagedTurn } from "@/tests/support/averaged-turns";
import { AS_MODELLED, playerOf } from "./simulated-gearbox";

const REPORT = "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

function measured(
  work: string,
  references: number,
  suspects: number,
  make: (at: number) => Recording,
  flags: string[],
): object {
  const folder = mkdtempSync(join(tmpdir(), "prumo-detect-"));
  const files = Array.from({ length: references + suspects }, (_, at) => join(folder, `${at}.csv`));
  files.forEach((file, at) => writeFileSync(file, writeTable(make(at).channels)));
  const lists = ["--reference", ...files.slice(0, references), "--suspect", ...files.slice(references)];
  const started = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT, "bin/prumo.js", "detect", "--json", ...flags, ...lists],
    { encoding: "utf8" },
  );
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  rmSync(folder, { recursive: true });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1)!) as NodeJS.ResourceUsage;
  const { results } = JSON.parse(stdout) as { results: { verdict: string }[] };
  const healthy = results.filter(({ verdict }) => verdict === "healthy").length;
  const cpuSeconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  return { work, references, suspects, healthy, seconds, cpuSeconds, MB: Math.round(maxRSS / 1024) };
}

const sound = playerOf(AS_MODELLED, { gear: "pinion", depth: 0 });
const teeth = ["--rate", "25600", "--teeth", "36,56", "--speed", "833.3 rpm"];
console.table([
  measured(
    "averaged turns",
    120,
    480,
    (record) => averagedTurn({ machine: 200, day: Math.floor(record / 30), record }),
    [],
  ),
  measured("5 s at 25.6 kHz, with teeth", 12, 200, (at) => sound(200_000 + at, 0.1), teeth),
]);
