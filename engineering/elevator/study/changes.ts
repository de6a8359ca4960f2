import { airGapOf } from "../brake-motors";
import { VALUE_NAMES, type Elevator, type ValueName } from "../data-sheet";

/** When one of the first values changes, the others described a part that is gone. */
const LAPSES: [ValueName[], ValueName[]][] = [
  [["ropeDiameter"], ["ropeModel", "ropeBreakingLoad", "ropeMassPerLength"]],
  [["ropeDiameter", "ropeCount", "ropeModel"], ["ropeMeasuredDiameter"]],
  [
    ["motorPower", "motorSpeed", "motorModel"],
    ["motorModel", "motorFrame", "motorInertia"],
  ],
  [["motorSpeed"], ["brakeTorqueAtSpeed"]],
  [
    ["brakeSize", "brakeTorque"],
    ["brakeTorqueAtSpeed", "brakeAirGap", "brakeLargestAirGap"],
  ],
  [["safetyGearType"], ["safetyGearMass"]],
  [["bufferType"], ["bufferStroke"]],
];

function differ(first: unknown, second: unknown): boolean {
  if (typeof first !== "number" || typeof second !== "number") return first !== second;
  return Math.abs(first - second) > 1e-9 * Math.abs(first);
}

function lapsedBy(before: Elevator, changes: Elevator): ValueName[] {
  const isChanged = (name: ValueName): boolean => changes[name] !== undefined && differ(changes[name], before[name]);
  return LAPSES.flatMap(([causes, names]) => (causes.some(isChanged) ? names : [])).filter(
    (name) => changes[name] === undefined,
  );
}

/** The elevator after the work. New ropes have their nominal diameter, and a new brake its maker's gap. */
export function withChanges<Before extends Elevator>(before: Before, changes: Elevator): Before {
  const after = { ...before, ...changes };
  for (const name of lapsedBy(before, changes)) {
    const fresh =
      name === "ropeMeasuredDiameter"
        ? after.ropeDiameter
        : name === "brakeAirGap"
          ? airGapOf(after.brakeSize)?.least
          : undefined;
    Object.assign(after, { [name]: fresh });
  }
  return after;
}

/** An alternative's changes, with more made on top of them. */
export function addChanges(found: Elevator, changes: Elevator, more: Elevator): Elevator {
  const all = { ...changes, ...more };
  for (const name of lapsedBy(withChanges(found, changes), more)) delete all[name];
  return all;
}

export function changedNames(before: Elevator, after: Elevator): ValueName[] {
  return VALUE_NAMES.filter((name) => differ(before[name], after[name]));
}
