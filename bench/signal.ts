// npx tsx bench/signal.ts [samples]     time and memory of whole `prumo run` commands, reading the CSV included
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { traffic } from "@/engineering/elevator/traffic";
import { SIGNAL_METHODS } from "@/engineering/signal/methods";
import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";
import { command } from "./command";

const RATE = 100_000;
const samples = Number(process.argv[2] ?? 500_000);
const TARGETED: Record<string, object> = {
  "signal.vmd": { modes: 3, alpha: 2000, tolerance: 0, maxIterations: 100 },
  "signal.emd": { modes: 8, siftings: 10 },
};

const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
const [file, reference] = [1, 0].map((damage) => {
  const path = join(folder, `${damage}.csv`);
  const [channel] = syntheticGearbox({ seed: damage, load: 0.5, damage, seconds: samples / RATE, rate: RATE });
  writeFileSync(path, `a\n${Array.from(channel.samples, (sample) => sample.toPrecision(9)).join("\n")}\n`);
  return path;
});

command("Start-up, with any rebuild", traffic.id, traffic.example);
command("A light method", traffic.id, traffic.example);
for (const { id, example } of SIGNAL_METHODS) {
  const files = { file, ...(id === "signal.difference" && { reference }) };
  const input = { ...(TARGETED[id] ?? (example as object)), ...(id === "signal.spectrogram" && { segment: 1024 }) };
  command(`${id}, ${samples} samples`, id, { ...input, ...files, rate: RATE });
}
rmSync(folder, { recursive: true });
