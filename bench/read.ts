// Reads 200 MB tables of several kinds, each in a process of its own: npx tsx bench/read.ts
import { execFileSync } from "node:child_process";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readChannels } from "@/formats/read-recording";

const FILE_BYTES = 200e6;
const RATE = 25_600;
const CYCLE = 4099;

type Kind = { header: string; delimiter: string; time?: (seconds: number) => string; cell: (value: number) => string };
const withComma = (figure: string): string => figure.replace(".", ",");
const KINDS: Record<string, Kind> = {
  "commas, 6 digits": { header: "a1,a2,a3,a4\n", delimiter: ",", cell: (value) => value.toPrecision(6) },
  "semicolons, decimal commas, time": {
    header: "tempo (s);a1;a2;a3;a4\n",
    delimiter: ";",
    time: (seconds) => withComma(seconds.toFixed(7)),
    cell: (value) => withComma(value.toFixed(5)),
  },
  "numpy savetxt, 19 digits": { header: "", delimiter: " ", cell: (value) => value.toExponential(18) },
};

function writeFile(path: string, { header, delimiter, time, cell }: Kind): void {
  const rows = Array.from({ length: CYCLE }, (_, row) =>
    [1, 2, 3, 4].map((column) => cell(9 * Math.sin(1.7 * row * column + column))).join(delimiter),
  );
  const file = openSync(path, "w");
  for (let size = writeSync(file, header), first = 0; size < FILE_BYTES; first += CYCLE) {
    const lines = rows.map((row, at) => `${time ? time((first + at) / RATE) + delimiter : ""}${row}\n`);
    size += writeSync(file, lines.join(""));
  }
  closeSync(file);
}

async function measure(path: string): Promise<string> {
  const [memory, cpu, start] = [process.memoryUsage.rss(), process.cpuUsage(), performance.now()];
  const { channels } = await readChannels(createReadStream(path, { highWaterMark: 1 << 18 }));
  const seconds = (performance.now() - start) / 1e3;
  const { user, system } = process.cpuUsage(cpu);
  const megabytes = statSync(path).size / 1e6;
  const samples = channels.reduce((sum, { samples }) => sum + samples.byteLength, 0);
  const growth = process.resourceUsage().maxRSS * 1024 - memory;
  return [
    `${(megabytes / seconds).toFixed(0)} MB/s (${((megabytes * 1e6) / (user + system)).toFixed(0)} by CPU time)`,
    `peak memory +${(growth / 1e6).toFixed(0)} MB for ${(samples / 1e6).toFixed(0)} MB of samples`,
  ].join(", ");
}

const [, script, file] = process.argv;
if (file) console.log(await measure(file));
else {
  const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
  try {
    for (const [name, kind] of Object.entries(KINDS)) {
      const path = join(folder, "table.csv");
      writeFile(path, kind);
      console.log(
        `${name}: ${execFileSync(process.execPath, [...process.execArgv, script, path])
          .toString()
          .trim()}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
