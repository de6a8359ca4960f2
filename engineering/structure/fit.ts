import { fitKindText, fitLabels, fitText as text } from "@/messages/methods/fit";
import { fill, joined, verbatim, type Text } from "@/messages/text";
import { label, line, rectangle, type Drawing } from "../figures/drawing";
import { refuse } from "../input-error";
import { toDigits } from "../method/exact-number";
import { group, positive, quantity, tuple, words } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Source } from "../sheet/sheet";
import { MECHANICS, YOUR_LIMIT } from "../sheet/sources";
import { deviationsOf, type Part } from "./iso286";

type Zone = { part: Part; name: string; lower: number; upper: number };

const ISO_286: Source = { name: verbatim("ISO 286"), basis: "secondary" };
const limits = [
  quantity(text.lower, "µm", { min: -0.1, max: 0.1 }),
  quantity(text.upper, "µm", { min: -0.1, max: 0.1 }),
] as const;

function zonesDrawing(zones: Zone[], kind: keyof typeof fitKindText): Drawing {
  const heights = [0, ...zones.flatMap(({ lower, upper }) => [lower, upper])];
  const span = Math.max(...heights) - Math.min(...heights);
  const shapes = zones.flatMap(({ part, name, lower, upper }, at) => {
    const [tone, anchor, left, edge] = at
      ? (["second", "start", 0.05, 0.7] as const)
      : (["accent", "end", -0.65, -0.7] as const);
    return [
      rectangle([left * span, lower], 0.6 * span, upper - lower, { tone, fill: tone }),
      label([(left + 0.3) * span, (lower + upper) / 2], joined(text[part], name, " "), { tone: "ink" }),
      ...[lower, upper].map((value) => label([edge * span, value], { value, unit: "µm" }, { anchor, tone })),
    ];
  });
  return {
    name: "zones",
    title: fitKindText[kind],
    shapes: [line([-0.68 * span, 0], [0.68 * span, 0], { dashed: true }), ...shapes],
  };
}

export const isoFit = defineMethod({
  id: "fit.iso286",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: fitLabels,
  input: group(text.title, {
    size: positive(text.size, "mm", { symbol: "D", max: 3.15 }),
    hole: words(text.holeClass, text.holeHint),
    shaft: words(text.shaftClass, text.shaftHint),
    leastClearance: quantity(text.leastClearance, "µm", { hint: text.clearanceHint }).optional(),
    mostClearance: quantity(text.mostClearance, "µm").optional(),
    holeDeviations: tuple(text.holeDeviations, limits, text.deviationsHint).optional(),
    shaftDeviations: tuple(text.shaftDeviations, limits, text.deviationsHint).optional(),
  }),
  example: { size: "25 mm", hole: "H7", shaft: "h6", leastClearance: "0 µm" },
  compute(input, sheet) {
    const { size: D, leastClearance, mostClearance } = input;
    const zones = (["hole", "shaft"] as const).map((part): Zone => {
      const [name, typed] = [input[part], input[`${part}Deviations`]];
      const [low, high] =
        typed ?? deviationsOf(part, name, D)?.map((own) => own / 1e6) ?? refuse(part, fill(text.notInTable, { name }));
      if (high <= low) refuse(`${part}Deviations.1`, text.upsideDown);
      const shown = { source: typed ? YOUR_LIMIT : ISO_286, unit: "µm", of: text[part], note: verbatim(name) };
      const upper = sheet.found(`${part}.upper`, part === "hole" ? "ES" : "es", high, shown);
      return { part, name, upper, lower: sheet.found(`${part}.lower`, part === "hole" ? "EI" : "ei", low, shown) };
    });
    const [{ lower: EI, upper: ES }, { lower: ei, upper: es }] = zones;
    const gap = { source: MECHANICS, unit: "µm" };
    const least = sheet.step("minimumClearance", "F_min = EI - es", { EI, es }, gap);
    const most = sheet.step("maximumClearance", "F_max = ES - ei", { ES, ei }, gap);
    const kind = least >= 0 ? "clearance" : most <= 0 ? "interference" : "transition";
    sheet.value("kind", kind);
    const judged = { source: YOUR_LIMIT, unit: "µm", advice: text.advice };
    if (leastClearance !== undefined) sheet.atLeast("leastClearance", least, leastClearance, judged);
    if (mostClearance !== undefined) sheet.atMost("mostClearance", most, mostClearance, judged);

    const exactly = (size: number): Text => joined(toDigits(1000 * size), "mm", " ");
    for (const { part, lower, upper } of zones) {
      sheet.value(`${part}.smallest`, D + lower);
      sheet.value(`${part}.largest`, D + upper);
    }
    sheet.table({
      name: "limits",
      title: text.limits,
      columns: [text.part, text.smallest, text.largest],
      rows: zones.map(({ part, name, lower, upper }) => [
        joined(text[part], name, " "),
        exactly(D + lower),
        exactly(D + upper),
      ]),
    });
    sheet.draw(zonesDrawing(zones, kind));
    sheet.assume(text.assumption);
  },
});
