// Holds out each healthy recording of the public gearbox set in turn.
// npx tsx bench/gearbox.ts <folder> [more flags of prumo detect]
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";

type Result = { verdict: string; score: number; threshold: number };

const [folder, ...flags] = process.argv.slice(2);
const files = (prefix: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(folder, name));
const [healthy, broken] = [files("h"), files("b")];

const rows = healthy.map((heldOut) => {
  const references = healthy.filter((file) => file !== heldOut);
  const args = [
    "bin/prumo.js",
    "detect",
    "--json",
    "--rate",
    "12800",
    ...flags,
    "--reference",
    ...references,
    "--suspect",
    heldOut,
    ...broken,
  ];
  const started = performance.now();
  const { results } = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as { results: Result[] };
  const [own, ...others] = results;
  return {
    heldOut: basename(heldOut),
    threshold: own.threshold.toFixed(2),
    score: own.score.toFixed(2),
    verdict: own.verdict,
    brokenScores: [Math.min, Math.max].map((pick) => pick(...others.map(({ score }) => score)).toFixed(2)).join(" to "),
    damaged: others.filter(({ verdict }) => verdict === "damaged").length,
    seconds: ((performance.now() - started) / 1000).toFixed(2),
  };
});
console.table(rows);
process.exitCode = rows.every(({ verdict, damaged }) => verdict === "healthy" && damaged === broken.length) ? 0 : 1;
