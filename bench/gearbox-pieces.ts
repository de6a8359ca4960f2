// npx tsx bench/gearbox-pieces.ts <folder>     the public gearbox set cut into short recordings, each load held out in turn
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { bytesOf } from "@/cli/files";
import type { Recording } from "@/engineering/signal/channel";
import { createDetector } from "@/engineering/signal/detection/detect";
import { readRecording } from "@/formats/read-recording";

const [RATE, PER_REFERENCE] = [12_800, 3];
const GEARING = { teeth: [32, 80], speed: 60 * Math.PI };

const folder = process.argv[2];
const [healthy, broken] = await Promise.all(
  ["h", "b"].map((prefix) => {
    const names = readdirSync(folder).filter((name) => name.startsWith(prefix));
    return Promise.all(names.map((name) => readRecording(name, bytesOf(join(folder, name), "file"), {}, "file")));
  }),
);

function piecesOf({ name, channels }: Recording, length: number): Recording[] {
  return Array.from({ length: Math.floor(channels[0].samples.length / length) }, (_, at) => ({
    name: `${name} ${at}`,
    channels: channels.map((one) => ({ ...one, samples: one.samples.subarray(at * length, (at + 1) * length) })),
  }));
}

const rows = [4096, 12_800, 25_600].flatMap((length) =>
  (length < RATE ? [undefined] : [undefined, GEARING]).map((gearing) => {
    const verdicts = healthy.map((heldOut, load) => {
      const references = healthy.flatMap((one) =>
        one === heldOut ? [] : piecesOf(one, length).slice(0, PER_REFERENCE),
      );
      const { judge } = createDetector(references, { rate: RATE, gearing });
      return [heldOut, broken[load]].map((one) => piecesOf(one, length).map((piece) => judge(piece).verdict));
    });
    const flagged = (loads: typeof verdicts, state: number): string => {
      const all = loads.flatMap((one) => one[state]);
      return `${all.filter((verdict) => verdict === "damaged").length} of ${all.length}`;
    };
    return {
      ...{ length, teeth: Boolean(gearing) },
      "healthy, inner loads": flagged(verdicts.slice(1, -1), 0),
      "healthy, outer loads": flagged([verdicts[0], verdicts.at(-1)!], 0),
      broken: flagged(verdicts, 1),
    };
  }),
);
console.table(rows);
