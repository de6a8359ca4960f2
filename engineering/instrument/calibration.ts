import type { z } from "zod";
import { calibrationLabels, calibrationText as text } from "@/messages/methods/calibration";
import { fill, joined, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { toDigits } from "../method/exact-number";
import { flag, group, list, positive, quantity, words } from "../method/fields";
import { defineMethod } from "../method/method";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { STATISTICS as source, YOUR_LIMIT } from "../sheet/sources";
import {
  calibrationPlots,
  chanceCell,
  coefficientTable,
  fRatio,
  slopeChance,
  variationOf,
  varianceTable,
  type Fitted,
} from "./calibration-figures";
import { compareLines, coverageFactor, fitLine, hysteresisOf, type Line } from "./regression";

type Sheet = SheetBuilder<keyof typeof calibrationLabels.steps, keyof typeof calibrationLabels.checks>;

const [MOST_POINTS, LARGEST] = [5000, 1e30];
const number = (label: Text): ReturnType<typeof quantity> => quantity(label, "", { min: -LARGEST, max: LARGEST });

const calibrationInput = group(text.title, {
  xUnit: words(text.xUnit).optional(),
  yUnit: words(text.yUnit).optional(),
  series: list(
    text.series,
    group(text.oneSeries, {
      name: words(text.name).optional(),
      x: list(text.appliedValues, number(text.applied), { min: 3, max: MOST_POINTS, hint: text.orderHint }),
      y: list(text.readingValues, number(text.reading), { min: 3, max: MOST_POINTS }),
    }),
    { min: 1, max: 12 },
  ),
  confidence: quantity(text.confidence, "%", { min: 0.5, max: 0.9999 }).prefault("95 %"),
  poolAnyway: flag(text.poolAnyway).prefault(false),
  referenceUncertainty: quantity(text.referenceUncertainty, "", {
    symbol: "u_ref",
    min: 0,
    max: LARGEST,
    hint: text.referenceHint,
  }).prefault(0),
  allowedHysteresis: positive(text.allowedHysteresis, "%").optional(),
  readings: list(text.readings, number(text.reading), { max: 50 }).optional(),
});
type Input = z.output<typeof calibrationInput>;

function fitted(name: Fitted["name"], x: number[], y: number[]): Fitted {
  const { residuals, ...line } = fitLine({ x, y });
  return { name, x, y, line, residuals };
}

function describeLine(sheet: Sheet, path: string, { name, line, residuals }: Fitted): void {
  const { count: n, meanX: x_m, meanY: y_m, sxx: S_xx, sxy: S_xy, residualSum: SQ } = line;
  const explained = line.slope * S_xy;
  const rSquared = explained + SQ ? explained / (explained + SQ) : null;
  sheet.value(path, {
    ...line,
    residuals,
    regressionSum: explained,
    rSquared,
    f: fRatio(line),
    p: slopeChance(line),
    variation: variationOf(line),
  });
  const shown = { source, of: name };
  const b = sheet.step(`${path}.slope`, "b = S_xy / S_xx", { S_xy, S_xx }, shown);
  sheet.step(`${path}.intercept`, "a = y_m - b * x_m", { y_m, b, x_m }, shown);
  const s = sheet.step(`${path}.residualDeviation`, "s = sqrt(S_res / (n - 2))", { S_res: SQ, n }, shown);
  sheet.step(`${path}.slopeError`, "s_b = s / sqrt(S_xx)", { s, S_xx }, shown);
  sheet.step(`${path}.interceptError`, "s_a = s * sqrt(1 / n + x_m ^ 2 / S_xx)", { s, n, x_m, S_xx }, shown);
}

/** There an intercept is so uncertain that its test would miss any offset between two series. */
function isFarFromOrigin({ meanX, lowestX, highestX }: Line): boolean {
  return Math.abs(meanX) > highestX - lowestX;
}

/** Whether the tests let the series be pooled. */
function compareSeries(sheet: Sheet, fits: Fitted[], { confidence, poolAnyway }: Input): boolean {
  const pairs = fits.flatMap((one, first) =>
    fits.slice(first + 1).map((other, after) => {
      const tests = compareLines(one.line, other.line);
      const offset = isFarFromOrigin(one.line) || isFarFromOrigin(other.line) ? tests.level.p : 1;
      const differs = Math.min(tests.slope.p, tests.intercept.p, offset) < 1 - confidence;
      return { ...tests, first, second: first + 1 + after, differs, name: joined(one.name, other.name, " × ") };
    }),
  );
  sheet.value(
    "comparisons",
    pairs.map(({ first, second, differs, slope, intercept, level }) => ({
      ...{ first, second, differs, slopeT: slope.t, slopeP: slope.p, slopeDegrees: slope.degrees },
      ...{
        interceptT: intercept.t,
        interceptP: intercept.p,
        interceptDegrees: intercept.degrees,
        levelT: level.t,
        levelP: level.p,
      },
    })),
  );
  if (!pairs.length) return true;
  sheet.table({
    name: "comparisons",
    title: text.comparisons,
    columns: [text.series, text.slopeT, text.p, text.interceptT, text.p, text.levelT, text.p, text.verdict],
    rows: pairs.map(({ name, slope, intercept, level, differs }) => [
      name,
      ...[slope, intercept, level].flatMap(({ t, p }) => [t, chanceCell(p)]),
      differs ? { status: "warn", label: text.differ } : { status: "pass", label: text.agree },
    ]),
  });
  const named = (some: typeof pairs): { pairs: { list: Text[] } } => ({
    pairs: { list: some.slice(0, 6).map(({ name }) => name) },
  });
  const different = pairs.filter(({ differs }) => differs);
  const advice = fill(poolAnyway ? text.pooledAnyway : text.notPooled, named(different));
  sheet.require("agreement", !different.length, { source, advice, otherwise: poolAnyway ? "warn" : "fail" });
  const offset = pairs.filter(({ level }) => level.p < 1 - confidence);
  if (!different.length && offset.length) sheet.warn("series", fill(text.offset, named(offset)));
  return !different.length;
}

function describeHysteresis(sheet: Sheet, fits: Fitted[], allowed: number | undefined): void {
  const found = hysteresisOf(fits);
  const readings = fits.flatMap(({ y }) => y).sort((a, b) => a - b);
  const span = readings[readings.length - 1] - readings[0];
  if (!found || !span) return allowed === undefined ? undefined : refuse("allowedHysteresis", text.noHysteresis);
  const h = sheet.found("hysteresis.largest", "h", found.gap, {
    source,
    note: fill(text.hysteresisNote, { at: found.at }),
  });
  const share = sheet.step("hysteresis.share", "H = h / Delta_y", { h, Delta_y: span }, { source, unit: "%" });
  if (allowed)
    sheet.atMost("hysteresis", share, allowed, { source: YOUR_LIMIT, unit: "%", advice: text.hysteresisAdvice });
}

function convertReadings(
  sheet: Sheet,
  line: Line,
  { readings = [], confidence, referenceUncertainty: u_ref }: Input,
  [applied, reading]: Text[],
): void {
  const { count: n, meanX: x_m, meanY: y_m, sxx: S_xx, slope: b } = line;
  if (!readings.length) return;
  if (!b) refuse("readings", text.flatLine);
  const note = fill(text.coverageNote, { confidence: { value: confidence, unit: "%" }, degrees: n - 2 });
  const k = sheet.found("coverageFactor", "k", coverageFactor(line, confidence), { source, note });
  const rows = readings.map((y, at) => {
    const shown = { source, of: joined(text.reading, at + 1, " ") };
    const x = sheet.step(`readings.${at}.value`, "x = x_m + (y - y_m) / b", { x_m, y, y_m, b }, shown);
    const formula = "U = k * sqrt((s / b) ^ 2 * (1 + 1 / n + (x - x_m) ^ 2 / S_xx) + u_ref ^ 2)";
    const U = sheet.step(
      `readings.${at}.uncertainty`,
      formula,
      { k, s: Math.sqrt(line.residualMeanSquare), b, n, x, x_m, S_xx, u_ref },
      shown,
    );
    if (x < line.lowestX - U || x > line.highestX + U)
      sheet.warn(`readings.${at}`, fill(text.extrapolated, { reading: y }));
    const digits = U && x ? Math.ceil(Math.log10(Math.abs(x) / U)) + 2 : 12;
    return [toDigits(y), toDigits(x, Math.min(Math.max(digits, 2), 15)), U];
  });
  sheet.table({
    name: "readings",
    title: text.readings,
    columns: [reading, applied, calibrationLabels.steps.uncertainty],
    rows,
  });
}

const TORQUES = Array.from({ length: 20 }, (_, at) => 5 * (at + 1));

export const linearCalibration = defineMethod({
  id: "calibration.linear",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: calibrationLabels,
  input: calibrationInput,
  example: {
    xUnit: "kgf·m",
    yUnit: "V",
    series: [
      {
        name: "1/E1",
        x: TORQUES,
        y: [
          0.32, 0.55, 0.75, 1, 1.25, 1.5, 1.73, 1.95, 2.2, 2.45, 2.7, 2.98, 3.18, 3.42, 3.7, 3.93, 4.18, 4.4, 4.62,
          4.88,
        ],
      },
      {
        name: "2/E1",
        x: TORQUES.toReversed(),
        y: [4.88, 4.63, 4.4, 4.18, 3.98, 3.72, 3.45, 3.2, 3, 2.73, 2.5, 2.23, 1.98, 1.73, 1.5, 1.25, 1, 0.8, 0.58, 0.3],
      },
    ],
    readings: [2.5],
  },
  compute(input, sheet) {
    const fits = input.series.map(({ name, x, y }, at) => {
      if (x.length !== y.length) refuse(`series.${at}.y`, fill(text.unequalLengths, { x: x.length, y: y.length }));
      if (x.every((own) => own === x[0])) refuse(`series.${at}.x`, text.oneValue);
      return fitted(name ?? joined(text.oneSeries, at + 1, " "), x, y);
    });
    for (const [at, fit] of fits.entries()) {
      describeLine(sheet, `series.${at}`, fit);
      const isSignificant = slopeChance(fit.line) < 1 - input.confidence;
      sheet.require(`series.${at}.regression`, isSignificant, { source, of: fit.name, advice: text.regressionAdvice });
    }

    const mayPool = compareSeries(sheet, fits, input) || input.poolAnyway;
    const pooled = mayPool
      ? fitted(
          text.pooled,
          fits.flatMap(({ x }) => x),
          fits.flatMap(({ y }) => y),
        )
      : undefined;
    if (pooled) describeLine(sheet, "pooled", pooled);
    else sheet.value("pooled", null);
    const all = pooled && fits.length > 1 ? [...fits, pooled] : fits;
    sheet.table(coefficientTable(all));
    sheet.table(varianceTable(all));
    describeHysteresis(sheet, fits, input.allowedHysteresis);

    const withUnit = (label: Text, unit?: string): Text => (unit ? fill(text.withUnit, { label, unit }) : label);
    const axes = [withUnit(text.applied, input.xUnit), withUnit(text.reading, input.yUnit)];
    if (pooled) convertReadings(sheet, pooled.line, input, axes);
    else if (input.readings?.length) sheet.warn("readings", text.notConverted);
    for (const plot of calibrationPlots(fits, pooled?.line, input.confidence, axes)) sheet.plot(plot);
    sheet.assume(text.scatter, text.uncertaintyCovers, ...(fits.length > 1 ? [text.welch] : []));
  },
});
