import { relubricationLabels as labels, relubricationText as text } from "@/messages/methods/elevator-relubrication";
import { fill, verbatim, type Quantity, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { choice, count, group, positive, quantity, words } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Cell, Source } from "../sheet/sheet";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { toSi } from "../units/unit";
import {
  FRAME_BEARINGS,
  FREQUENCIES,
  LARGEST_TWO_POLE_BEARINGS,
  MISPRINT,
  MOST_POLES,
  RELUBRICATION,
} from "./bearing-tables";

type Sheet = SheetBuilder<keyof typeof labels.steps, keyof typeof labels.checks>;
type Frame = keyof typeof FRAME_BEARINGS;
type End = (typeof ENDS)[number];
/** What to do with one bearing. Only a bearing in the table has an interval and an amount. */
type Care = { interval?: number; grease?: number; action: Text };

const ENDS = ["driveEnd", "nonDriveEnd"] as const;
const HOTTEST = toSi(70, "°C");
const SMALLEST_FRAME_WITH_NIPPLE = 225;
const source: Source = { name: text.source, basis: "secondary" };
const FRAMES = Object.fromEntries(Object.keys(FRAME_BEARINGS).map((frame) => [frame, verbatim(frame)]));

const hours = (value: number): Quantity => ({ value: toSi(value, "h"), unit: "h" });

function careOf(end: End, bearing: string, poles: number, frequency: number, sheet: Sheet): Care {
  const field = `${end}Bearing`;
  const [, prefix, number, suffix] = /^(N[UJP]*)?[ -]?(\d{3,5})(?!\d)(.*)$/.exec(bearing.toUpperCase()) ?? [];
  if (!number) refuse(field, fill(text.notABearing, { bearing }));
  const isSealed = /ZZ|2\.?Z|2\.?RS|2RZ|DDU|LL[UB]|VV/.test(suffix);
  sheet.value(`${end}.bearing`, bearing);
  sheet.value(`${end}.sealed`, isSealed);
  if (isSealed) return { action: text.sealed };

  const shown = { source, of: text[end] };
  const row = prefix ? undefined : RELUBRICATION[Number(number)];
  const column = poles - 2 + FREQUENCIES.indexOf(frequency);
  const listed = row?.hours[Math.min(column, row.hours.length - 1)];
  const advice = fill(row ? text.tooFast : text.notListed, { bearing });
  sheet.require(`${end}.listed`, Boolean(listed), { ...shown, advice, otherwise: "warn" });
  if (!row || !listed) {
    sheet.warn(field, advice);
    return { action: text.askTheMaker };
  }

  if (column >= row.hours.length) sheet.warn(field, fill(text.pastTheRow, { bearing, hours: hours(listed) }));
  if (Number(number) === MISPRINT.bearing && column === MISPRINT.column)
    sheet.warn(field, fill(text.misprint, { printed: hours(MISPRINT.printed), hours: hours(listed) }));
  const note = fill(text.intervalRow, { bearing: number, poles, frequency });
  return {
    interval: sheet.found(`${end}.interval`, end === "driveEnd" ? "t_1" : "t_2", toSi(listed, "h"), {
      ...shown,
      unit: "h",
      note,
    }),
    grease: sheet.found(`${end}.grease`, end === "driveEnd" ? "m_1" : "m_2", row.grams / 1000, {
      ...shown,
      unit: "g",
      note: fill(text.greaseRow, { bearing: number }),
    }),
    action: text.regrease,
  };
}

export const relubrication = defineMethod({
  id: "elevator.relubrication",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels,
  input: group(text.title, {
    frame: choice(text.frame, FRAMES, text.frameHint).optional(),
    driveEndBearing: words(text.driveEnd, text.bearingHint).optional(),
    nonDriveEndBearing: words(text.nonDriveEnd, text.bearingHint).optional(),
    poles: count(text.poles, { min: 2, max: MOST_POLES, hint: text.polesHint }),
    frequency: positive(text.frequency, "Hz").prefault("60 Hz"),
    dailyRunning: positive(text.dailyRunning, "h", {
      symbol: "t_d",
      max: toSi(24, "h"),
      likely: [toSi(0.1, "h"), toSi(24, "h")],
    }).optional(),
    bearingTemperature: quantity(text.bearingTemperature, "°C", {
      min: toSi(-40, "°C"),
      max: toSi(250, "°C"),
    }).optional(),
  }),
  example: { frame: "225", poles: 6, dailyRunning: "6 h", bearingTemperature: "55 °C" },
  compute(input, sheet) {
    const { poles, frequency, dailyRunning: t_d, bearingTemperature } = input;
    if (poles % 2) refuse("poles", text.oddPoles);
    if (!FREQUENCIES.includes(frequency)) refuse("frequency", text.otherFrequency);
    const frame = input.frame === undefined ? undefined : Number(input.frame);
    const usual = frame
      ? FRAME_BEARINGS[(poles === 2 ? Math.min(frame, LARGEST_TWO_POLE_BEARINGS) : frame) as Frame]
      : [];

    const intervals: number[] = [];
    const rows = ENDS.map((end, at): Cell[] => {
      const bearing = input[`${end}Bearing`] ?? usual[at] ?? refuse(`${end}Bearing`, text.noBearing);
      const { interval, grease, action } = careOf(end, bearing, poles, frequency, sheet);
      if (interval) intervals.push(interval);
      return [
        text[end],
        bearing,
        interval ? { value: interval, unit: "h" } : null,
        grease ? { value: grease, unit: "g" } : null,
        action,
      ];
    });
    const columns = [text.position, text.bearing, labels.steps.interval, labels.steps.grease, text.action];
    sheet.table({ name: "plan", title: text.plan, columns, rows });

    if (intervals.length) {
      const t = sheet.found("shortestInterval", "t", Math.min(...intervals), {
        source,
        unit: "h",
        note: text.shortest,
      });
      if (t_d)
        sheet.step(
          "days",
          "n_d = floor(t / t_d)",
          { t, t_d },
          { source: { name: text.runningTime, basis: "derived" } },
        );
      sheet.assume(text.runningHours);
      if (frame && frame < SMALLEST_FRAME_WITH_NIPPLE) sheet.assume(text.noNipple);
    }
    if (bearingTemperature === undefined) sheet.assume(text.notHot);
    else {
      // A ratio of two temperatures means nothing, so there is no utilisation.
      const comparison = {
        relation: "atMost",
        demand: bearingTemperature,
        limit: HOTTEST,
        unit: "°C",
        utilisation: null,
      } as const;
      sheet.require("temperature", bearingTemperature <= HOTTEST, { source, advice: text.tooHot }, comparison);
    }
    if (ENDS.some((end) => !input[`${end}Bearing`])) sheet.assume(text.usualBearings);
    sheet.assume(text.plateFirst);
  },
});
