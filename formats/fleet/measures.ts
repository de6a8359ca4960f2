import { parseDecimal } from "@/engineering/units/quantity";
import { unitLike } from "@/engineering/units/unit";
import type { DecimalMark } from "../table/options";
import type { Cell } from "./grid";
import { folded } from "./identity";

/** The SI range of real elevators, from a dumbwaiter up. Outside it the unit or the figure is wrong. */
export const MEASURES = {
  ratedLoad: { unit: "kg", min: 30, max: 25_000 },
  speed: { unit: "m/s", min: 0.08, max: 21 },
  stops: { unit: "", min: 2, max: 200 },
};
export type Measure = keyof typeof MEASURES;

const SPELLINGS: [RegExp, string][] = [
  [/^(kgf|kgs|[kq]u?ilos?)$/, "kg"],
  [/^(lbs|pounds)$/, "lb"],
  [/^(ton|toneladas?|tonnes?)$/, "t"],
  [/^(mpm|m\/m)$/, "m/min"],
  [/^mps$/, "m/s"],
  [/^fpm$/, "ft/min"],
  [/^(paradas|pavimentos|andares|stops|floors|landings)$/, ""],
];
const PERSONS =
  /[(/,-]? ?(?:ou |or )?\b\d+ ?(?:pessoas|pess|passageiros|pass|persons|people|passengers|pax|p)\b\.? ?[)/,-]?/;

/** A figure under each decimal mark, which differ only for the likes of `1.050`. `shows` is the mark that it proves. */
export type Figure = { readings: Record<DecimalMark, number>; unit?: string; shows?: DecimalMark };

export function figureOf({ text, number, unit: formatUnit }: Cell): Figure | undefined {
  if (number !== undefined) return { readings: { ".": number, ",": number }, unit: formatUnit && folded(formatUnit) };
  const plain = folded(text).replace(PERSONS, "").replace(/[()]/g, "").trim();
  const [, digits, unit] =
    /^([+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?!\d)[\d.,]*|[\d.,]+)(?:e[+-]?\d+)?) ?([a-z].*)?$/.exec(plain) ?? [];
  const [point, comma] = (["en", "pt-BR"] as const).map((locale) =>
    parseDecimal(digits?.replace(/['’]/g, "") ?? "", locale),
  );
  if (point === undefined || comma === undefined) return undefined;
  const shows = point === comma ? (/([.,])\d+$/.exec(digits)?.[1] as DecimalMark | undefined) : undefined;
  return { readings: { ".": point, ",": comma }, unit, shows };
}

/** SI per unit, if the unit suits the measure. */
export function unitFactor(unit: string, measure: Measure): number | undefined {
  const plain = unit.replace(/\.$/, "").replace(/ (por|per) /, "/");
  const spelt = SPELLINGS.find(([pattern]) => pattern.test(plain))?.[1] ?? plain;
  return unitLike(spelt, MEASURES[measure].unit)?.factor;
}

export function isPlausible(value: number, measure: Measure): boolean {
  return value >= MEASURES[measure].min && value <= MEASURES[measure].max;
}
