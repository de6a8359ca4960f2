import { describe, expect, test } from "vitest";
import { studentTails } from "@/engineering/numerics/statistics";
import { findMethod } from "@/engineering/registry";
import { BAR_TEST, RUNNING_TEST, STATIC_TEST } from "@/server/example/torquemeter-tests";
import { changed, expectClose, statuses } from "../support/machine-sheets";
import { refusedAt } from "../support/refused";

const calibrate = (series, more = {}) => findMethod("calibration.linear").run({ series, ...more });

// The Norris data set of NIST's Statistical Reference Datasets.
const NORRIS = {
  x: [
    0.2, 337.4, 118.2, 884.6, 10.1, 226.5, 666.3, 996.3, 448.6, 777.0, 558.2, 0.4, 0.6, 775.5, 666.9, 338.0, 447.5,
    11.6, 556.0, 228.1, 995.8, 887.6, 120.2, 0.3, 0.3, 556.8, 339.1, 887.2, 999.0, 779.0, 11.1, 118.3, 229.2, 669.1,
    448.9, 0.5,
  ],
  y: [
    0.1, 338.8, 118.1, 888.0, 9.2, 228.1, 668.5, 998.5, 449.1, 778.9, 559.2, 0.3, 0.1, 778.1, 668.8, 339.3, 448.9, 10.8,
    557.7, 228.3, 998.0, 888.8, 119.6, 0.3, 0.6, 557.6, 339.3, 888.0, 998.5, 778.9, 10.2, 117.6, 228.9, 668.4, 449.2,
    0.2,
  ],
};
const CERTIFIED = {
  slope: 1.00211681802045,
  intercept: -0.262323073774029,
  slopeError: 0.429796848199937e-3,
  interceptError: 0.232818234301152,
  residualMeanSquare: 0.782864662630069,
  rSquared: 0.999993745883712,
  f: 5436385.54079785,
};

describe("a calibration", () => {
  test("gives NIST's certified values, and no hysteresis for points in no order", () => {
    const { values } = calibrate([NORRIS]);
    for (const [name, wanted] of Object.entries(CERTIFIED)) expectClose(values.series[0][name], wanted, 1e-11);
    expect(values.hysteresis).toBeUndefined();
  });

  test("loses nothing far from the origin", () => {
    const far = (values) => values.map((value) => Math.round(10 * value) + 1e13);
    const [line] = calibrate([{ x: far(NORRIS.x), y: far(NORRIS.y) }]).values.series;
    for (const name of ["slope", "slopeError", "f"]) expectClose(line[name], CERTIFIED[name], 1e-11);
  });

  test("gives the bar test's published line, and its corrected coefficients of variation", () => {
    const { values } = calibrate(BAR_TEST);
    expectClose(values.series[0].slope, 0.2184, 1e-3);
    expectClose(values.series[0].residualMeanSquare, 0.1904, 1e-3);
    expect(values.series.map(({ variation }) => (100 * variation).toFixed(1))).toEqual(["3.0", "1.9"]);
    expectClose(studentTails(2.228139, 10), 0.05, 1e-5);
  });

  test("pools series that differ only on request, and says so", () => {
    const refused = calibrate(RUNNING_TEST, { readings: [1] });
    expect([refused.values.pooled, refused.values.readings, statuses(refused).agreement]).toEqual([
      null,
      undefined,
      "fail",
    ]);
    const forced = calibrate(RUNNING_TEST, { poolAnyway: true });
    expect([forced.values.pooled.count, statuses(forced).agreement]).toEqual([75, "warn"]);
  });

  test("does not pool series that are offset from each other far from the origin", () => {
    const x = [1000, 1001, 1002, 1003, 1004, 1005];
    const series = (offset, sign) => ({
      x,
      y: x.map((own, at) => own + offset + (sign * [1, -1, 0, 1, -2, 1][at]) / 100),
    });
    const apart = calibrate([series(0, 1), series(5, -1)]);
    expect(apart.values.comparisons[0].interceptP).toBeGreaterThan(0.05);
    expect([apart.values.pooled, statuses(apart).agreement]).toEqual([null, "fail"]);
    expect(statuses(calibrate([series(0, 1), series(0, -1)])).agreement).toBe("pass");
  });

  test("finds the hysteresis between series and within one", () => {
    expectClose(calibrate(STATIC_TEST).values.hysteresis.largest, (0.8 + 0.78 - 0.75 - 0.72) / 2);
    const loop = calibrate([{ x: [0, 1, 2, 1, 0], y: [0, 1, 2, 1.2, 0.1] }], { allowedHysteresis: "5 %" });
    expectClose(loop.values.hysteresis.share, 0.1);
    expect(statuses(loop).hysteresis).toBe("fail");
  });

  test("turns a reading into a value with its uncertainty, and warns outside the range", () => {
    // The line is y = 2x, with s² = 0.02 on two degrees of freedom, for which t is 4.302653.
    const series = [{ x: [0, 1, 2, 3], y: [0.1, 1.9, 3.9, 6.1] }];
    const { values, warnings } = calibrate(series, { readings: [3, 20], referenceUncertainty: 0.05 });
    expectClose(values.readings[0].value, 1.5);
    expectClose(values.readings[0].uncertainty, 4.302653 * Math.sqrt((0.02 / 4) * 1.25 + 0.05 ** 2), 1e-6);
    expect(warnings.map(({ field }) => field)).toEqual(["readings.1"]);
  });

  test("takes exact and flat lines, and refuses columns of two lengths", () => {
    const exact = { x: [1, 2, 3], y: [2, 4, 6] };
    expect(calibrate([exact, exact]).values.pooled).toMatchObject({ slope: 2, f: null, p: 0 });
    expect(statuses(calibrate([{ ...exact, y: [0, 0, 0] }]))).toEqual({ "series.0.regression": "fail" });
    expect(refusedAt(() => calibrate([{ ...exact, y: [1, 2, 3, 4] }])).field).toBe("series.0.y");
  });
});

test("a meter loads the torquemeter's bridge as the loop equations say, and too much gain fails", () => {
  const { values } = changed("torquemeter.design", { meter: { resistance: "1 kohm" } });
  const [upper, lower] = [0.5 - values.wiperShare, 0.5 + values.wiperShare].map((share) => 1000 * share);
  // By symmetry the meter's middle is at 6 V.
  const wiper = (12 / upper + 6 / 500) / (1 / upper + 1 / lower + 1 / 500);
  expectClose(values.loadedVoltage, 2 * (wiper - 6));
  expect(statuses(changed("torquemeter.design", { gain: 8, diameter: "19 mm" }))).toMatchObject({
    travel: "fail",
    stress: "fail",
  });
});

test("slip rings give the published 12.5 % of a turn, and each ring's own contact", () => {
  const { values } = changed("slip-ring.contact");
  expectClose(values.shareOfStep, 0.125);
  expectClose(values.tests[0].ring3, 0.25);
  expect(statuses(changed("slip-ring.contact", { step: "0.4 ohm" })).contact).toBe("fail");
});
