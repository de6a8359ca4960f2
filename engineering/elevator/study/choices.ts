import { brakeOfFrame, BRAKES, airGapOf } from "../brake-motors";
import type { Catalogue } from "../catalogue";
import { type Elevator } from "../data-sheet";
import { LEAST_SHEAVE_RATIO } from "../rope-rules";
import { LEAST_SPRING_STROKE } from "../safety-gear";
import { DEGREE } from "../../units/unit";

/**
 * One thing that a firm can do to an elevator. `alters` fits the name of every value that it may change, its options
 * come in the order of preference, and `effort` ranks it among the others.
 */
export type Choice = { alters: RegExp; effort: number; options(elevator: Elevator): Elevator[] };

const MOST_ROPES = 8;
const ROPES_TRIED = 5;

function roundUp(value: number, step: number): number {
  return Number((Math.ceil(value / step - 1e-9) * step).toPrecision(12));
}

const counterweight: Choice = {
  alters: /^counterweight/,
  effort: 1,
  options: ({ carMass: P, ratedLoad: Q, counterweightMass: W }) =>
    P && Q && W
      ? [Math.round((P + 0.45 * Q) / 10) * 10, Math.floor(P + 0.5 * Q), Math.ceil(P + 0.4 * Q)].map(
          (counterweightMass) => ({ counterweightMass }),
        )
      : [],
};

const ropeCount: Choice = {
  alters: /^rope(Count|Measured)/,
  effort: 3,
  options: ({ ropeCount: n = Infinity }) =>
    [1, 2, 3, 4].filter((more) => n + more <= MOST_ROPES).map((more) => ({ ropeCount: n + more })),
};

function rope(catalogue: Catalogue): Choice {
  function options({ ropeDiameter: d, ropeMeasuredDiameter: worn }: Elevator): Elevator[] {
    if (!d) return [];
    const distance = ({ ropeDiameter }: Elevator): number => Math.abs(ropeDiameter! - d);
    const nearest = catalogue.rope.toSorted((a, b) => distance(a) - distance(b)).slice(0, ROPES_TRIED);
    const same = worn && worn < d ? [{ ropeMeasuredDiameter: d }] : [];
    return [...same, ...nearest.map((own) => ({ ...own, ropeMeasuredDiameter: own.ropeDiameter }))];
  }
  return { alters: /^rope(?!Count)/, effort: 3, options };
}

const GROOVES: Elevator[] = [
  ...[90, 95, 100, 105].map(
    (beta) => ({ grooveType: "undercut", undercutAngle: beta * DEGREE, grooveAngle: 30 * DEGREE }) as const,
  ),
  ...[50, 45, 42, 40, 38, 35].map(
    (gamma) => ({ grooveType: "v", grooveAngle: gamma * DEGREE, undercutAngle: 0, grooveHardened: true }) as const,
  ),
];
const groove: Choice = {
  alters: /^(groove|undercut)/,
  effort: 2,
  options: ({ grooveType }) => (grooveType ? GROOVES : []),
};

const sheave: Choice = {
  alters: /^sheave/,
  effort: 5,
  options: ({ ropeDiameter: d, sheaveDiameter: D }) =>
    d && D
      ? [LEAST_SHEAVE_RATIO, 45, 50, 60]
          .map((ratio) => ({ sheaveDiameter: roundUp(ratio * d, 0.01) }))
          .filter(({ sheaveDiameter }) => sheaveDiameter > D)
      : [],
};

const pulleys: Choice = {
  alters: /^pulley/,
  effort: 4,
  options: ({ pulleyDiameter = Infinity, sheaveDiameter: D = 0, ropeDiameter: d = 0 }) => {
    const larger = Math.max(D, roundUp(LEAST_SHEAVE_RATIO * d, 0.01));
    return pulleyDiameter < larger ? [{ pulleyDiameter: larger }] : [];
  },
};

const brake: Choice = {
  alters: /^brake/,
  effort: 3,
  options({ motorFrame, brakeTorque = Infinity }) {
    const fitting = brakeOfFrame(motorFrame);
    return (fitting ? [fitting] : BRAKES)
      .filter(({ torque }) => torque > brakeTorque)
      .map(({ size, torque, responseTime }) => ({
        brakeSize: size,
        brakeTorque: torque,
        brakeResponseTime: responseTime,
      }));
  },
};

const airGap: Choice = {
  alters: /^brakeAirGap/,
  effort: 0.5,
  options({ brakeSize, brakeLargestAirGap }) {
    const gap = brakeLargestAirGap ? brakeLargestAirGap / 2 : airGapOf(brakeSize)?.least;
    return gap ? [{ brakeAirGap: gap }] : [];
  },
};

const safetyGear: Choice = {
  alters: /^safetyGear/,
  effort: 5,
  options({ carMass: P, ratedLoad: Q, safetyGearType }) {
    const rating = P && Q ? { safetyGearMass: roundUp(P + Q, 50) } : {};
    return safetyGearType ? [rating, { ...rating, safetyGearType: "progressive" }] : [];
  },
};

const governor: Choice = {
  alters: /^tripping/,
  effort: 1,
  // Clear of the lower limit where there is room, since a governor is never set exactly.
  options: ({ speed }) => (speed ? [1.2, 1.15].map((share) => ({ trippingSpeed: roundUp(share * speed, 0.01) })) : []),
};

const buffers: Choice = {
  alters: /^buffer/,
  effort: 2,
  options({ speed: v }) {
    if (!v) return [];
    const [bufferType, stroke] =
      v <= 1
        ? (["spring", Math.max(0.135 * v ** 2, LEAST_SPRING_STROKE)] as const)
        : (["oil", 0.0674 * v ** 2] as const);
    return [{ bufferType, bufferStroke: roundUp(stroke, 0.005) }];
  },
};

/** In each list, a choice comes after those that its options depend on. */
export function choicesFrom(catalogue: Catalogue): Record<"suspension" | "machine" | "safety", Choice[]> {
  return {
    suspension: [counterweight, ropeCount, rope(catalogue), groove, sheave, pulleys],
    machine: [{ alters: /^(motor|brake)/, effort: 6, options: () => catalogue.motor }, brake, airGap],
    safety: [safetyGear, governor, buffers],
  };
}
