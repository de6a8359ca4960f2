import { dataText } from "@/messages/methods/elevator-data";
import { assessmentText, workText } from "@/messages/methods/elevator-study";
import { fill, type Text, type TextValue } from "@/messages/text";
import { shownValue, type Elevator, type ValueName } from "../data-sheet";
import { changedNames } from "./changes";

type Work = keyof typeof workText;
export type WorkItem = { name: Work; title: Text; details: Text[] };

/** A changed value belongs to the first item whose pattern its name fits. */
const ITEMS: [Work, RegExp][] = [
  ["counterweight", /^counterweight/],
  ["ropes", /^rope/],
  ["roping", /^(roping|compensation|wrap|pulley)|Bends$/],
  ["sheave", /^sheave/],
  ["groove", /^(groove|undercut)/],
  ["motor", /^(motor|supply|efficiency)/],
  ["brake", /^brake(Size|Torque|Response|Largest)/],
  ["airGap", /^brakeAirGap/],
  ["governor", /^tripping/],
  ["safetyGear", /^safetyGear/],
  ["buffers", /^buffer/],
  ["car", /^(car[A-Z]|persons|ratedLoad|door|shaft)/],
  ["other", /./],
];

export function valueOrUnknown(elevator: Elevator, name: ValueName): TextValue {
  const value = elevator[name];
  return value === undefined ? assessmentText.unknown : shownValue(name, value);
}

/** The work that turns one elevator into the other. */
export function scopeOfWork(before: Elevator, after: Elevator): WorkItem[] {
  const changed = changedNames(before, after);
  const itemOf = (name: ValueName): Work => ITEMS.find(([, pattern]) => pattern.test(name))![0];
  const touched = new Set(changed.map(itemOf));
  if (touched.has("brake")) touched.delete("airGap");

  function detail(name: ValueName): Text[] {
    if (after[name] === undefined || name === "ropeMeasuredDiameter") return [];
    const values = { label: dataText[name], to: valueOrUnknown(after, name) };
    if (before[name] === undefined) return [fill(assessmentText.setTo, values)];
    return [fill(assessmentText.fromTo, { ...values, from: valueOrUnknown(before, name) })];
  }
  return ITEMS.filter(([name]) => touched.has(name)).map(([name]) => ({
    name,
    title: workText[name],
    details: changed.filter((value) => itemOf(value) === name).flatMap(detail),
  }));
}
