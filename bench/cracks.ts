// Detection rate and depth error on the simulated 36/56 gearbox. It also draws docs/detection-rate.svg.
// The method was tuned on other depths (0.45, 0.55, 0.6, 0.8, 1.1, 1.2, 1.4, 1.9, 2.4 and 2.8 mm) and on seeds under 1000.
import { writeFileSync } from "node:fs";
import { plotLayout, type Plot, type Series } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import { crackSizer } from "@/engineering/signal/detection/crack-depth";
import { createDetector, type Result } from "@/engineering/signal/detection/detect";
import { verbatim } from "@/messages/text";
import { AS_MODELLED, MODEL, OTHERWISE, playerOf, type Fault, type Machine } from "./simulated-gearbox";

const [REFERENCES, SETS, HEALTHY, CRACKED] = [12, 4, 25, 5];
const SMALL = [0.25, 0.5, 0.75, 1, 1.5];
const gearing = { teeth: MODEL.mesh.teeth, speed: MODEL.speed };
let seed = 100_000;

type Study = { machine: Machine; noise: number; faults: Fault[]; given: "nothing" | "teeth" | "model" };

const inPinion = (depths: number[]): Fault[] => depths.map((depth) => ({ gear: "pinion", depth: depth / 1000 }));
const percent = (results: Result[], counts: (result: Result) => unknown): number =>
  Math.round((1000 * results.filter(counts).length) / results.length) / 10;
const flagged = (results: Result[]): number => percent(results, ({ verdict }) => verdict === "damaged");

/** The results for each fault, over several sets of references. */
function resultsOf({ machine, noise, faults, given }: Study): Result[][] {
  const sound = playerOf(machine, { gear: "pinion", depth: 0 });
  const detectors = Array.from({ length: SETS }, () => {
    const options = given === "nothing" ? {} : { gearing, sizer: given === "model" ? crackSizer(MODEL) : undefined };
    return createDetector(
      Array.from({ length: REFERENCES }, () => sound(seed++, noise)),
      options,
    );
  });
  return faults.map((fault) => {
    const play = playerOf(machine, fault);
    return detectors.flatMap(({ judge }) =>
      Array.from({ length: fault.depth ? CRACKED : HEALTHY }, () => judge(play(seed++, noise))),
    );
  });
}

function rowOf({ gear, depth }: Fault, results: Result[]): object {
  const row = { gear, mm: 1000 * depth, recordings: results.length, "flagged %": flagged(results) };
  const sized = results.flatMap(({ crackDepth }) => crackDepth ?? []);
  if (!depth || !sized.length) return row;
  return {
    ...row,
    "named %": percent(results, (result) => result.gear === gear),
    "sized %": percent(results, ({ crackDepth }) => crackDepth),
    "worst error, mm": (1000 * Math.max(...sized.map(({ estimate }) => Math.abs(estimate - depth)))).toFixed(2),
    "inside %": Math.round(
      (100 * sized.filter(({ low, high }) => low <= depth && depth <= high).length) / sized.length,
    ),
  };
}

const faults = [
  ...inPinion([0, ...SMALL, 2, 3]),
  ...[0.5, 2].map((depth): Fault => ({ gear: "gear", depth: depth / 1000 })),
];
const [target] = Object.entries({ AS_MODELLED, OTHERWISE }).map(([name, machine]) => {
  const results = resultsOf({ machine, noise: 0.1, faults, given: "model" });
  console.log(name);
  console.table(faults.map((fault, at) => rowOf(fault, results[at])));
  return results;
});

const x = [0, ...SMALL];
function curve(noise: number, given: Study["given"]): Series {
  const isTarget = noise === 0.1 && given === "teeth";
  const results = isTarget ? target : resultsOf({ machine: AS_MODELLED, noise, faults: inPinion(x), given });
  const y = x.map((_, at) => flagged(results[at]));
  const label = `Noise ${100 * noise} %${given === "teeth" ? "" : ", teeth not given"}`;
  console.log(label, y.join(" "));
  return { label, x, y, style: given === "teeth" ? "line" : "dashed" };
}
const plot: Plot = {
  name: "detection-rate",
  title: verbatim("Detection rate on the simulated gearbox"),
  x: { label: verbatim("Crack depth in the pinion"), unit: "mm" },
  y: { label: verbatim("Called damaged"), unit: "%", fromZero: true },
  series: [...[0.05, 0.1, 0.2, 0.4].map((noise) => curve(noise, "teeth")), curve(0.1, "nothing")],
};
writeFileSync("docs/detection-rate.svg", serializeSvg(plotLayout(plot, "en", PRINT_PALETTE, 720, 260).svg));
