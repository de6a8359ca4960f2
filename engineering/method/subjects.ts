import { subjectText } from "@/messages/form";
import type { Text } from "@/messages/text";
import type { Method } from "./method";

const PREFIXES: [Text, string[]][] = [
  [subjectText.elevators, ["elevator"]],
  [subjectText.gears, ["gear", "rotor"]],
  [subjectText.signals, ["signal"]],
  [subjectText.drives, ["drivetrain", "winch", "chain", "shaft", "bearing", "cardan"]],
  [subjectText.structures, ["frame", "weld", "fit", "ergonomics"]],
  [subjectText.instruments, ["torquemeter", "calibration", "slip-ring"]],
];

function subjectOf({ id }: Method): Text {
  return PREFIXES.find(([, prefixes]) => prefixes.includes(id.split(".")[0]))?.[0] ?? subjectText.other;
}

export function bySubject(methods: readonly Method[]): { subject: Text; methods: Method[] }[] {
  return Object.values(subjectText)
    .map((subject) => ({ subject, methods: methods.filter((method) => subjectOf(method) === subject) }))
    .filter((group) => group.methods.length);
}
