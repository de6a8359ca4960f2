// How often detection flags a healthy synthetic gearbox, and a damaged one, by the number of references.
import { seededRandom } from "@/engineering/numerics/random";
import type { Recording } from "@/engineering/signal/channel";
import { detectDamage } from "@/engineering/signal/detection/detect";
import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";

const [TRIALS, SUSPECTS] = [100, 5];
const random = seededRandom(2026);
let seed = 1000;

function gearbox(load: number, damage: number): Recording {
  return { name: "", channels: syntheticGearbox({ seed: seed++, load, damage, seconds: 1 }) };
}

const CASES = {
  healthyWithinLoads: { damage: 0, within: true },
  healthyAnyLoad: { damage: 0, within: false },
  halfImpact: { damage: 0.5, within: true },
  fullImpact: { damage: 1, within: true },
};

const rows = [4, 6, 12].map((count) => {
  const flagged = Object.values(CASES).map(() => 0);
  for (let trial = 0; trial < TRIALS; trial++) {
    const loads = Array.from({ length: count }, random.uniform);
    const references = loads.map((load) => gearbox(load, 0));
    for (const [at, { damage, within }] of Object.values(CASES).entries()) {
      const [low, high] = within ? [Math.min(...loads), Math.max(...loads)] : [0, 1];
      const suspects = Array.from({ length: SUSPECTS }, () => gearbox(low + (high - low) * random.uniform(), damage));
      flagged[at] += detectDamage({ references, suspects }).results.filter(
        ({ verdict }) => verdict === "damaged",
      ).length;
    }
  }
  const shares = Object.keys(CASES).map((name, at) => [
    name,
    `${((100 * flagged[at]) / (TRIALS * SUSPECTS)).toFixed(1)} %`,
  ]);
  return { references: count, ...Object.fromEntries(shares) };
});
console.table(rows);
