import { GRAVITY } from "../units/unit";
import { BRAKE_MOTORS } from "./brake-motors";
import type { Elevator } from "./data-sheet";

export const MOTOR_VALUES = [
  ...(["motorFrame", "motorPower", "motorSpeed", "motorInertia"] as const),
  ...(["brakeSize", "brakeTorque", "brakeResponseTime"] as const),
];
const ROPE_VALUES = ["ropeDiameter", "ropeBreakingLoad", "ropeMassPerLength"] as const;
export const RATINGS = { motor: MOTOR_VALUES, rope: ROPE_VALUES };
export type PartKind = keyof typeof RATINGS;

/** Each entry is the values that fitting it gives an elevator. */
export type Catalogue = Record<PartKind, Elevator[]>;

const ROPES: Elevator[] = [
  { ropeModel: "8×19 Seale AF 13 mm", ropeDiameter: 0.013, ropeBreakingLoad: 6910 * GRAVITY, ropeMassPerLength: 0.58 },
];

/** The built-in motors and ropes with a team's own, smallest first. */
export function catalogueWith(parts: { kind: PartKind; name: string; ratings: Elevator }[]): Catalogue {
  const own = (wanted: PartKind, model: keyof Elevator): Elevator[] =>
    parts.filter(({ kind }) => kind === wanted).map(({ name, ratings }) => ({ ...ratings, [model]: name }));
  return {
    motor: [...own("motor", "motorModel"), ...BRAKE_MOTORS].sort((a, b) => a.motorPower! - b.motorPower!),
    rope: [...own("rope", "ropeModel"), ...ROPES].sort((a, b) => a.ropeBreakingLoad! - b.ropeBreakingLoad!),
  };
}
