import { inputText } from "@/messages/input";
import { fill } from "@/messages/text";
import { DRIVETRAIN_METHODS } from "./drivetrain/methods";
import { ELEVATOR_METHODS } from "./elevator/methods";
import { refuse } from "./input-error";
import { INSTRUMENT_METHODS } from "./instrument/methods";
import type { Method } from "./method/method";
import { ROTOR_METHODS } from "./rotor/methods";
import { SIGNAL_METHODS } from "./signal/methods";
import { STRUCTURE_METHODS } from "./structure/methods";
import { UPKEEP_METHODS } from "./upkeep/methods";

export const METHODS: readonly Method[] = [
  ...ELEVATOR_METHODS,
  ...UPKEEP_METHODS,
  ...ROTOR_METHODS,
  ...SIGNAL_METHODS,
  ...DRIVETRAIN_METHODS,
  ...STRUCTURE_METHODS,
  ...INSTRUMENT_METHODS,
];

export function findMethod(id: string): Method {
  const known = METHODS.map((method) => method.id).join(", ");
  return METHODS.find((method) => method.id === id) ?? refuse("method", fill(inputText.unknownMethod, { id, known }));
}
