import { crackReportText as text, verdictText } from "@/messages/detection";
import { gearText } from "@/messages/methods/gear-mesh";
import { fill, type Text, type TextValue } from "@/messages/text";
import type { Status } from "../../sheet/sheet";
import type { CrackDepth } from "./crack-depth";
import type { Result, Verdict } from "./detect";

export const VERDICT_STATUS = { healthy: "pass", inconclusive: "unknown", damaged: "fail" } satisfies Record<
  Verdict,
  Status
>;

/** To a twentieth of a millimetre, and outward, since no more is known. */
export function depthText({ estimate, low, high }: CrackDepth): Text {
  const shown = (depth: number, round: (value: number) => number): TextValue => ({
    value: round(depth * 20_000) / 20_000,
    unit: "mm",
  });
  return fill(text.depthRange, {
    estimate: shown(estimate, Math.round),
    low: shown(low, Math.floor),
    high: shown(high, Math.ceil),
  });
}

/** A row for each result. A column about the gears is there only when some result fills it. */
export function verdictTable<Shown>(
  results: Result[],
  show: (verdict: Verdict, label: Text) => Shown,
): { columns: Text[]; rows: (TextValue | Shown | null)[][] } {
  const optional: [Text, (result: Result) => TextValue | undefined][] = [
    [text.channel, ({ evidence }) => evidence?.channel],
    [text.trueSpeed, ({ speed }) => speed && { value: speed, unit: "rpm" }],
    [text.damagedGear, ({ gear }) => gear && gearText[gear]],
    [text.depth, ({ crackDepth }) => crackDepth && depthText(crackDepth)],
  ];
  const filled = optional.filter(([, of]) => results.some(of));
  return {
    columns: [text.recording, text.verdict, text.score, text.threshold, ...filled.map(([title]) => title)],
    rows: results.map((result) => [
      result.name,
      show(result.verdict, verdictText[result.verdict]),
      result.score,
      result.threshold,
      ...filled.map(([, of]) => of(result) ?? null),
    ]),
  };
}
