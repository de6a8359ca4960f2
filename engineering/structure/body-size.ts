import { bodyLabels, bodyText as text } from "@/messages/methods/body-size";
import { fill } from "@/messages/text";
import { spaced } from "../figures/plot";
import { refuse } from "../input-error";
import { group, list, positive, quantity, words } from "../method/fields";
import { defineMethod } from "../method/method";
import { normalQuantile, normalShareBelow } from "../numerics/statistics";
import { STATISTICS as source } from "../sheet/sources";

const length = (label: typeof text.fifth): ReturnType<typeof positive> => positive(label, "mm", { likely: [0.005, 3] });

export const bodySize = defineMethod({
  id: "ergonomics.body-size",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: bodyLabels,
  input: group(text.title, {
    table: words(text.table, text.tableHint),
    dimensions: list(
      text.dimensions,
      group(text.dimension, {
        name: words(text.name),
        fifth: length(text.fifth),
        ninetyFifth: length(text.ninetyFifth),
        allowance: quantity(text.allowance, "mm", { min: -10, max: 10 }).prefault(0),
        smallest: length(text.smallest).optional(),
        largest: length(text.largest).optional(),
      }),
      { min: 1, max: 12, hint: text.dimensionsHint },
    ),
  }),
  example: {
    table: "(exemplo / example)",
    dimensions: [
      {
        name: "A",
        fifth: "930 mm",
        ninetyFifth: "1150 mm",
        allowance: "30 mm",
        smallest: "900 mm",
        largest: "1250 mm",
      },
    ],
  },
  compute({ dimensions }, sheet) {
    const z = normalQuantile(0.95);
    for (const [at, { name, fifth: P_5, ninetyFifth: P_95, allowance: c, smallest, largest }] of dimensions.entries()) {
      const path = `dimensions.${at}`;
      if (P_95 <= P_5) refuse(`${path}.ninetyFifth`, text.notAbove);
      if (smallest && largest && largest < smallest) refuse(`${path}.largest`, text.notAbove);
      const shown = { source, unit: "mm", of: name };
      const L_5 = sheet.step(`${path}.low`, "L_5 = P_5 + c", { P_5, c }, shown);
      const L_95 = sheet.step(`${path}.high`, "L_95 = P_95 + c", { P_95, c }, shown);
      const range = sheet.step(`${path}.adjustment`, "Delta = L_95 - L_5", { L_95, L_5 }, shown);
      const sigma = sheet.step(`${path}.deviation`, "sigma = Delta / (2 * z)", { Delta: range, z }, shown);
      const middle = (L_5 + L_95) / 2;
      const below = (size: number): number => normalShareBelow((size - middle) / sigma);
      const reach = (size: number): typeof text.advice => fill(text.advice, { size: { value: size, unit: "mm" } });
      if (smallest) sheet.atMost(`${path}.small`, smallest, L_5, { ...shown, advice: reach(L_5) });
      if (largest) sheet.atLeast(`${path}.large`, largest, L_95, { ...shown, advice: reach(L_95) });
      const ends = [smallest, largest].flatMap((end) => end ?? []);
      if (ends.length) {
        const share = (largest ? below(largest) : 1) - (smallest ? below(smallest) : 0);
        sheet.found(`${path}.accommodated`, "p", share, { ...shown, unit: "%", note: text.normal });
      }
      const sizes = spaced(middle - 3.5 * sigma, middle + 3.5 * sigma, 70);
      const along = (some: number[]): { x: number[]; y: number[] } => ({
        x: some.map((size) => 1000 * size),
        y: some.map((size) => 100 * below(size)),
      });
      sheet.plot({
        name: `dimension-${at + 1}`,
        title: fill(text.plot, { name }),
        x: { label: text.dimension, unit: "mm" },
        y: { label: text.percentile, unit: "" },
        series: [
          { label: text.users, ...along(sizes) },
          { label: text.target, ...along([L_5, L_95]), style: "points" },
          ...(ends.length ? [{ label: text.machine, ...along(ends), style: "points", tone: "ink" } as const] : []),
        ],
      });
    }
    sheet.assume(text.separately);
  },
});
