// A gearbox that shares no code with the rotor model, and has what a clean simulation lacks: teeth that differ, a speed
// that wanders, a load that changes, and a recorder that may alias. It knows no crack, only a tooth that is softer.
import { extremes } from "@/engineering/numerics/extremes";
import { seededRandom } from "@/engineering/numerics/random";
import type { Recording } from "@/engineering/signal/channel";

export const [RATE, TEETH, NOMINAL_SPEED] = [25_600, [36, 56], (2 * Math.PI * 500) / 36];
const [SUBSTEPS, SETTLING, CONTACT_RATIO, PAIR_STIFFNESS, FORCE] = [8, 2048, 1.72, 2e8, 250];
const [MESH_MASS, MASSES, BEARINGS] = [0.27, [0.9, 2.5], [2e7, 1e7]];

/** Shares are of the nominal value, and each is the most by which a recording may be off. */
export type Conditions = {
  seconds?: number;
  /** White, as a share of the peak. */
  noise?: number;
  speedError?: number;
  wander?: number;
  loadError?: number;
  /** The standard deviation of the sound teeth's stiffness. */
  toothScatter?: number;
  isAliased?: boolean;
  /** Mains hum and a bearing's ringing, neither in step with the shafts. */
  hasNeighbours?: boolean;
  /** The share of its stiffness that one tooth of the pinion, and of the gear, has lost. */
  softer?: number[];
};

export function lumpedGearbox(machine: number, seed: number, conditions: Conditions): Recording {
  const { seconds = 5, noise = 0.1, speedError = 0.005, wander = 0, loadError = 0, toothScatter = 0 } = conditions;
  const { isAliased, hasNeighbours, softer = [0, 0] } = conditions;
  const [fixed, random] = [seededRandom(machine), seededRandom(seed)];
  const off = (most: number): number => 1 + most * (2 * random.uniform() - 1);
  const [pinion, gear] = TEETH.map((count, own) =>
    Array.from({ length: count }, (_, tooth) => (1 + toothScatter * fixed.normal()) * (tooth ? 1 : 1 - softer[own])),
  );
  const [pace, force, phase] = [off(speedError), FORCE * off(loadError), 2 * Math.PI * random.uniform()];
  const pair = (tooth: number, along: number): number =>
    along > CONTACT_RATIO
      ? 0
      : PAIR_STIFFNESS * pinion[tooth % 36] * gear[tooth % 56] * (0.75 + (along * (CONTACT_RATIO - along)) / 3);

  const step = 1 / RATE / SUBSTEPS;
  const fine = new Float64Array((seconds * RATE + SETTLING) * SUBSTEPS);
  let meshes = 1 + 504 * random.uniform();
  let [twist, twisting, y1, v1, y2, v2] = [0, 0, -force / BEARINGS[0], 0, force / BEARINGS[1], 0];
  twist = y2 - y1;
  for (let at = 0; at < fine.length; at++) {
    const advance = 500 * step * pace * (1 + (wander && wander * Math.sin(phase + 4 * at * step)));
    meshes += advance;
    const tooth = Math.floor(meshes);
    const along = meshes - tooth;
    // A pair comes and goes over a few steps, or the steps themselves would add noise.
    const [coming, going] = [Math.min(1, along / 0.02), Math.min(1, (CONTACT_RATIO - 1 - along) / 0.02)];
    const stiffness = coming * pair(tooth, along) + going * pair(tooth - 1, along + 1);
    const contact = stiffness * (twist + y1 - y2) + 600 * (twisting + v1 - v2);
    const a1 = (-contact - BEARINGS[0] * y1 - 400 * v1) / MASSES[0];
    v1 += step * a1;
    v2 += (step * (contact - BEARINGS[1] * y2 - 400 * v2)) / MASSES[1];
    twisting += (step * (force - contact)) / MESH_MASS;
    y1 += step * v1;
    y2 += step * v2;
    twist += step * twisting;
    fine[at] = a1;
  }

  const reach = isAliased ? 0 : 6 * SUBSTEPS;
  const taps = Float64Array.from({ length: 2 * reach + 1 }, (_, at) => {
    const x = (0.8 * Math.PI * (at - reach)) / SUBSTEPS;
    return x ? (Math.sin(x) / x) * Math.cos((Math.PI * (at - reach)) / (2 * reach)) ** 2 : 1;
  });
  const clean = new Float64Array(seconds * RATE).map((_, at) => {
    let sum = 0;
    const first = (at + SETTLING) * SUBSTEPS - 2 * reach;
    for (let tap = 0; tap < taps.length; tap++) sum += taps[tap] * fine[first + tap];
    return sum;
  });
  const peak = Math.max(...extremes(clean).map(Math.abs));
  const [hum, bearing] = [60 * off(0.002), 71.3 * off(0.01)];
  const samples = clean.map((sample, at) => {
    const [time, since] = [at / RATE, (at / RATE) % (1 / bearing)];
    const others = hasNeighbours
      ? 0.3 * Math.sin(2 * Math.PI * hum * time) + 0.5 * Math.exp(-900 * since) * Math.sin(2 * Math.PI * 3100 * since)
      : 0;
    return sample + peak * (others + noise * random.normal());
  });
  return { name: `${seed}`, channels: [{ name: "a", unit: null, sampleRate: RATE, samples }] };
}
