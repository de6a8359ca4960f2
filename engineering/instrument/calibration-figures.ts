import { calibrationLabels, calibrationText as text } from "@/messages/methods/calibration";
import type { Text, TextValue } from "@/messages/text";
import { spaced, type Axis, type Plot, type Series } from "../figures/plot";
import { toDigits } from "../method/exact-number";
import { studentTails } from "../numerics/statistics";
import type { Table } from "../sheet/sheet";
import { coverageFactor, heightAt, varianceAt, type Line, type Points } from "./regression";

export type Fitted = Points & { name: TextValue; line: Line; residuals: number[] };

const MOST_DOTS = 500;

/** Null where the points lie exactly on the line. */
export function fRatio({ slope, sxy, residualMeanSquare }: Line): number | null {
  return residualMeanSquare ? (slope * sxy) / residualMeanSquare : null;
}

/** The chance of so steep a slope when the readings do not follow the value at all. */
export function slopeChance(line: Line): number {
  const f = fRatio(line);
  return f === null ? Number(!line.slope) : studentTails(Math.sqrt(f), line.count - 2);
}

export function chanceCell(p: number): TextValue {
  return p < 1e-4 ? text.tinyChance : p;
}

export function varianceTable(fits: Fitted[]): Table {
  return {
    name: "variance",
    title: text.variance,
    columns: [text.oneSeries, text.cause, text.degrees, text.sumOfSquares, text.meanSquare, text.f, text.p],
    rows: fits.flatMap(({ name, line }) => {
      const explained = line.slope * line.sxy;
      return [
        [name, text.regression, 1, explained, explained, fRatio(line), chanceCell(slopeChance(line))],
        ["", text.residual, line.count - 2, line.residualSum, line.residualMeanSquare, null, null],
        ["", text.total, line.count - 1, explained + line.residualSum, null, null, null],
      ];
    }),
  };
}

function dots(label: TextValue, x: number[], y: number[]): Series {
  const kept = (values: number[]): number[] => values.filter((_, at) => at % Math.ceil(x.length / MOST_DOTS) === 0);
  return { label, x: kept(x), y: kept(y), style: "points" };
}

/** With a `curve`, residuals are from it and its bands are drawn; without, each series has its own line. */
export function calibrationPlots(
  fits: Fitted[],
  curve: Line | undefined,
  confidence: number,
  [applied, reading]: Text[],
): Plot[] {
  const axis: Axis = { label: applied, unit: "" };
  const across = ({ lowestX, highestX }: Line): number[] => spaced(lowestX, highestX, 40);
  const lineOf = (label: TextValue, line: Line): Series => ({
    label,
    x: across(line),
    y: across(line).map((x) => heightAt(line, x)),
  });
  const bands = (line: Line): Series[] => {
    const [x, k] = [across(line), coverageFactor(line, confidence)];
    const [ofLine, ofReading] = [0, line.residualMeanSquare].map((extra) =>
      x.map((own) => k * Math.sqrt(varianceAt(line, own) + extra)),
    );
    return [
      { label: text.readingBand, x, y: ofReading.map((own) => -own), upper: ofReading, tone: "grid" },
      { label: text.lineBand, x, y: ofLine.map((own) => -own), upper: ofLine, tone: "muted" },
    ];
  };
  const tones = ["accent", "second", "third", "warn", "pass", "fail"] as const;
  const toned = (series: Series, at: number): Series => ({ ...series, tone: tones[at % tones.length] });
  const lines = curve
    ? [{ ...lineOf(text.curve, curve), tone: "ink" } as const]
    : fits.map(({ name, line }) => lineOf(name, line)).map(toned);
  const residuals = fits.map(({ name, x, y, residuals: own }) =>
    dots(name, x, curve ? y.map((value, at) => value - heightAt(curve, x[at])) : own),
  );
  return [
    {
      name: "curve",
      title: text.curve,
      x: axis,
      y: { label: reading, unit: "" },
      series: [...lines, ...fits.map(({ name, x, y }) => dots(name, x, y)).map(toned)],
    },
    {
      name: "residuals",
      title: text.residuals,
      x: axis,
      y: { label: text.residual, unit: "" },
      series: [...(curve ? bands(curve) : []), ...residuals.map(toned)],
    },
  ];
}

export function coefficientTable(fits: Fitted[]): Table {
  const { slope, slopeError, intercept, interceptError } = calibrationLabels.steps;
  return {
    name: "coefficients",
    title: text.coefficients,
    columns: [text.oneSeries, slope, slopeError, intercept, interceptError, text.variation],
    rows: fits.map(({ name, line }) => {
      const variation = variationOf(line);
      return [
        name,
        toDigits(line.slope, 8),
        Math.sqrt(line.residualMeanSquare / line.sxx),
        toDigits(heightAt(line, 0), 8),
        Math.sqrt(varianceAt(line, 0)),
        variation === null ? null : { value: variation, unit: "%" },
      ];
    }),
  };
}

export function variationOf({ residualMeanSquare, meanY }: Line): number | null {
  return meanY ? Math.sqrt(residualMeanSquare) / Math.abs(meanY) : null;
}
