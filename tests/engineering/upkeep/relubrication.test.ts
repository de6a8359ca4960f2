import { expect, test } from "vitest";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { renderText } from "@/engineering/units/render-text";
import { UPKEEP_METHODS } from "@/engineering/upkeep/methods";
import { printedText } from "../../support/printed";
import { refusedAt } from "../../support/refused";

const [method] = UPKEEP_METHODS;
const both = (bearing, poles, frequency = 60) =>
  method.run({ driveEndBearing: bearing, nonDriveEndBearing: bearing, poles, frequency });
const warning = (sheet) => renderText(sheet.warnings[0].text, "en");
const statuses = ({ checks }) => Object.fromEntries(checks.map(({ name, status }) => [name, status]));

test.each([
  ["6304", 2, 60, 8700, 4],
  ["6309-C3", 4, 60, 10_400, 13],
  ["6311 z-c3", 6, 50, 14_400, 18],
  ["6313", 12, 50, 19_700, 24],
  ["6319", 2, 50, 800, 45],
  ["6322", 8, 60, 6100, 60],
])("%s with %i poles at %i Hz has the published interval and amount", (bearing, poles, frequency, hours, grams) => {
  expect(both(bearing, poles, frequency)).toMatchObject({
    values: { driveEnd: { interval: hours * 3600, grease: grams / 1000 } },
    warnings: [],
  });
});

test("the frame gives the bearings that are not entered, and the shorter interval rules", () => {
  const { values } = method.run({ frame: "315", poles: 4, dailyRunning: "8 h" });
  expect(values).toMatchObject({
    driveEnd: { bearing: "6319-C3" },
    nonDriveEnd: { interval: 4100 * 3600 },
    shortestInterval: 3700 * 3600,
    days: 462,
  });
  expect(method.run({ frame: "315", poles: 2, nonDriveEndBearing: "6312" }).values).toMatchObject({
    driveEnd: { bearing: "6314-C3" },
    nonDriveEnd: { bearing: "6312" },
  });
});

test("a slower motor never needs grease sooner", () => {
  for (let bearing = 6304; bearing <= 6322; bearing++) {
    const intervals = [2, 4, 6, 8, 10, 12].flatMap((poles) =>
      [60, 50].map((hertz) => both(String(bearing), poles, hertz).values.shortestInterval ?? 0),
    );
    expect(intervals, String(bearing)).toEqual(intervals.toSorted((a, b) => a - b));
  }
});

test("a sealed bearing takes no grease", () => {
  expect(method.run({ frame: "132", poles: 4 }).values).toEqual({
    driveEnd: { bearing: "6308 ZZ", sealed: true },
    nonDriveEnd: { bearing: "6207 ZZ", sealed: true },
  });
});

test.each([
  ["6209 Z-C3", 4, "6304 to 6322"],
  ["NU 322", 4, "6304 to 6322"],
  ["6320", 2, "so high a speed"],
])("%s with %i poles gets no figure", (bearing, poles, cause) => {
  const sheet = both(bearing, poles);
  expect([sheet.steps, statuses(sheet)["driveEnd.listed"], warning(sheet)]).toEqual([
    [],
    "warn",
    expect.stringContaining(cause),
  ]);
});

test.each([
  ["6305", 12, 19_300, "ends before"],
  ["6310", 8, 15_300, "out of line"],
])("%s with %i poles says which figure stands in", (bearing, poles, hours, cause) => {
  const sheet = both(bearing, poles);
  expect([sheet.values.shortestInterval, warning(sheet)]).toEqual([hours * 3600, expect.stringContaining(cause)]);
});

test("a bearing over 70 °C fails", () => {
  const status = (bearingTemperature) => statuses(method.run({ ...method.example, bearingTemperature })).temperature;
  expect(["70 °C", "70,5 °C"].map(status)).toEqual(["pass", "fail"]);
});

test.each([
  ["poles", 5],
  ["poles", 24],
  ["frequency", "45 Hz"],
  ["driveEndBearing", "big"],
  ["dailyRunning", "25 h"],
])("%s of %s is refused", (field, value) => {
  expect(refusedAt(() => method.run({ ...method.example, [field]: value })).field).toBe(field);
});

test("without a frame, both bearings are needed", () => {
  expect(refusedAt(() => method.run({ poles: 4, driveEndBearing: "6309" })).field).toBe("nonDriveEndBearing");
});

test("the plan is printed", async () => {
  expect(await printedText(sheetBlocks(method.run(method.example)), "pt-BR")).toMatch(
    /6314-C3\s+5\.?900\sh\s+27\sg\s+Relubrificar/,
  );
});
