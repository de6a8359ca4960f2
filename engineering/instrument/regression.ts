import { mean, studentQuantile, studentTails } from "../numerics/statistics";

export type Points = { x: number[]; y: number[] };

/** A least-squares line, held about its centre so that it stays exact far from the origin. */
export type Line = {
  count: number;
  meanX: number;
  meanY: number;
  sxx: number;
  sxy: number;
  slope: number;
  residualSum: number;
  residualMeanSquare: number;
  lowestX: number;
  highestX: number;
};

function deviations(values: number[]): { centre: number; offsets: number[] } {
  // Subtracting a neighbour is exact, so the mean's rounding is that of the spread and not of the values.
  const shifted = values.map((value) => value - values[0]);
  const middle = mean(shifted);
  return { centre: values[0] + middle, offsets: shifted.map((value) => value - middle) };
}

export function fitLine({ x, y }: Points): Line & { residuals: number[] } {
  const [{ centre: meanX, offsets: dx }, { centre: meanY, offsets: dy }] = [deviations(x), deviations(y)];
  const product = (a: number[], b: number[]): number => a.reduce((sum, own, at) => sum + own * b[at], 0);
  const [sxx, sxy] = [product(dx, dx), product(dx, dy)];
  const slope = sxy / sxx;
  const residuals = dy.map((own, at) => own - slope * dx[at]);
  const scatter = product(residuals, residuals);
  const residualSum = scatter > 1e-30 * product(dy, dy) ? scatter : 0;
  return {
    ...{ count: x.length, meanX, meanY, sxx, sxy, slope, residuals, residualSum },
    residualMeanSquare: residualSum / (x.length - 2),
    lowestX: x.reduce((least, own) => Math.min(least, own)),
    highestX: x.reduce((most, own) => Math.max(most, own)),
  };
}

export function heightAt({ meanX, meanY, slope }: Line, x: number): number {
  return meanY + slope * (x - meanX);
}

/** Of the line's own height at `x`, not of one reading there. */
export function varianceAt({ residualMeanSquare, count, meanX, sxx }: Line, x: number): number {
  return residualMeanSquare * (1 / count + (x - meanX) ** 2 / sxx);
}

export function coverageFactor({ count }: Line, confidence: number): number {
  return studentQuantile((1 + confidence) / 2, count - 2);
}

/** `t` is null when neither line has any scatter; `p` is then 0 or 1. */
export type Difference = { t: number | null; degrees: number; p: number };

/** Welch's test of a figure of two lines, with Satterthwaite's degrees of freedom. */
function difference(
  lines: Line[],
  figure: (line: Line) => number,
  variance: (line: Line) => number,
  scale: number,
): Difference {
  const gap = Math.abs(figure(lines[0]) - figure(lines[1]));
  const total = variance(lines[0]) + variance(lines[1]);
  if (!total) return { t: null, degrees: lines[0].count + lines[1].count - 4, p: gap <= 1e-12 * scale ? 1 : 0 };
  const degrees = 1 / lines.reduce((sum, line) => sum + (variance(line) / total) ** 2 / (line.count - 2), 0);
  const t = gap / Math.sqrt(total);
  return { t, degrees, p: studentTails(t, degrees) };
}

/** `level` compares the heights amid the data, where two lines are known best. */
export function compareLines(first: Line, second: Line): Record<"slope" | "intercept" | "level", Difference> {
  const lines = [first, second];
  const size = Math.abs(first.meanY) + Math.abs(first.slope) * (Math.abs(first.meanX) + first.highestX - first.lowestX);
  const heightsAt = (x: number): Difference =>
    difference(
      lines,
      (line) => heightAt(line, x),
      (line) => varianceAt(line, x),
      size,
    );
  return {
    slope: difference(
      lines,
      (line) => line.slope,
      (line) => line.residualMeanSquare / line.sxx,
      Math.abs(first.slope),
    ),
    intercept: heightsAt(0),
    level: heightsAt((first.meanX + second.meanX) / 2),
  };
}

/** The largest gap between the mean readings going up and going down at one value. Points are in the order taken. */
export function hysteresisOf(series: Points[]): { at: number; gap: number } | undefined {
  const byValue = new Map<number, [rising: number[], falling: number[]]>();
  for (const { x, y } of series) {
    let way = Math.sign((x.find((own) => own !== x[0]) ?? x[0]) - x[0]);
    const ways = x.map((own, at) => (way = (at && Math.sign(own - x[at - 1])) || way));
    // Points in no order say nothing of direction.
    const turns = ways.filter((own, at) => at && own !== ways[at - 1]).length;
    if (turns > Math.max(1, x.length / 4)) continue;
    for (const [at, own] of x.entries()) {
      if (!byValue.has(own)) byValue.set(own, [[], []]);
      byValue.get(own)![ways[at] > 0 ? 0 : 1].push(y[at]);
    }
  }
  return [...byValue]
    .filter(([, [rising, falling]]) => rising.length && falling.length)
    .map(([at, [rising, falling]]) => ({ at, gap: Math.abs(mean(falling) - mean(rising)) }))
    .sort((a, b) => b.gap - a.gap)[0];
}
