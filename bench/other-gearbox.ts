// Detection on a simulator that shares no code with the rotor model. Machine 1 and seeds under 1000 served to find faults
// in the method, and are left out here.
import { crackSizer } from "@/engineering/signal/detection/crack-depth";
import { createDetector, type Result } from "@/engineering/signal/detection/detect";
import { lumpedGearbox, NOMINAL_SPEED, TEETH, type Conditions } from "./lumped-gearbox";
import { MODEL } from "./simulated-gearbox";

const [REFERENCES, MACHINES, HEALTHY, DAMAGED] = [12, 4, 25, 3];
const CONDITIONS: Record<string, Conditions> = {
  plain: {},
  rough: { toothScatter: 0.02, wander: 0.005, loadError: 0.2, hasNeighbours: true },
  aliased: { noise: 0.01, isAliased: true },
  short: { seconds: 1, noise: 0.3 },
};
const FAULTS = [
  { gear: undefined, softer: [0, 0] },
  { gear: "pinion", softer: [0.02, 0] },
  { gear: "gear", softer: [0, 0.04] },
  { gear: "pinion", softer: [0.2, 0] },
];
const gearing = { teeth: TEETH, speed: NOMINAL_SPEED };
let seed = 100_000;

const rows = Object.entries(CONDITIONS).flatMap(([name, conditions]) => {
  const results = FAULTS.map((): { withTeeth: Result; without: Result }[] => []);
  for (let machine = 101; machine < 101 + MACHINES; machine++) {
    const references = Array.from({ length: REFERENCES }, () => lumpedGearbox(machine, seed++, conditions));
    // The model is of another machine, and must give no depth.
    const sizer = machine === 101 ? crackSizer(MODEL) : undefined;
    const [geared, blind] = [{ gearing, sizer }, {}].map((options) => createDetector(references, options));
    for (const [at, { gear, softer }] of FAULTS.entries()) {
      for (let count = 0; count < (gear ? DAMAGED : HEALTHY); count++) {
        const recording = lumpedGearbox(machine, seed++, { ...conditions, softer });
        results[at].push({ withTeeth: geared.judge(recording), without: blind.judge(recording) });
      }
    }
  }
  return FAULTS.map(({ gear, softer }, at) => {
    const count = (counts: (one: (typeof results)[number][number]) => unknown): number =>
      results[at].filter(counts).length;
    return {
      ...{ name, softer: softer.join(" / "), recordings: results[at].length },
      damaged: count(({ withTeeth }) => withTeeth.verdict === "damaged"),
      inconclusive: count(({ withTeeth }) => withTeeth.verdict === "inconclusive"),
      named: count(({ withTeeth }) => gear && withTeeth.gear === gear),
      sized: count(({ withTeeth }) => withTeeth.crackDepth),
      "damaged, without teeth": count(({ without }) => without.verdict === "damaged"),
    };
  });
});
console.table(rows);
