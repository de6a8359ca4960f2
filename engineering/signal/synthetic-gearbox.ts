import { seededRandom } from "../numerics/random";
import type { Channel } from "./channel";

export const SYNTHETIC_RATE = 10_240;
const [SHAFT_HZ, TEETH] = [24.7, 23];
/** The pinion's speed is in rad/s. The gear that it drives adds nothing to the signal. */
export const SYNTHETIC_GEARING = { teeth: [TEETH, 37], speed: 2 * Math.PI * 25 };
const HARMONICS = [1, 0.5, 0.25];
const SENSORS = [
  { name: "a1", resonance: 2100, nearness: 1 },
  { name: "a2", resonance: 3300, nearness: 0.1 },
];

type Conditions = { seed: number; load: number; damage: number; seconds?: number; rate?: number };

/**
 * A made-up signal for examples and tests, not a model of any gearbox: mesh harmonics that grow with `load` (0 to 1),
 * noise, and for `damage` above 0 an impact once a turn that rings a resonance.
 */
export function syntheticGearbox({ seed, load, damage, seconds = 3, rate = SYNTHETIC_RATE }: Conditions): Channel[] {
  const random = seededRandom(seed);
  const shaft = SHAFT_HZ * (1 - 0.002 * load);
  const start = random.uniform();
  return SENSORS.map(({ name, resonance, nearness }) => {
    const samples = Float64Array.from({ length: Math.round(seconds * rate) }, (_, at) => {
      const turns = start + (shaft * at) / rate;
      const sinceImpact = (turns % 1) / shaft;
      const mesh = HARMONICS.reduce(
        (sum, size, k) => sum + size * Math.sin(2 * Math.PI * (k + 1) * TEETH * turns + k),
        0,
      );
      const ringing = Math.exp(-600 * sinceImpact) * Math.sin(2 * Math.PI * resonance * sinceImpact);
      const noise = (0.5 + 0.05 * load) * Math.sqrt(rate / SYNTHETIC_RATE) * random.normal();
      return (1 + load) * mesh + 5 * damage * nearness * ringing + noise;
    });
    return { name, unit: "m/s²", sampleRate: rate, samples };
  });
}
