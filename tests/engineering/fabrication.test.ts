import { expect, test } from "vitest";
import { deviationsOf } from "@/engineering/structure/iso286";
import { changed, expectClose, statuses } from "../support/machine-sheets";
import { refusedAt } from "../support/refused";

test.each([
  ["25 mm", "H7", "h6", "clearance", 0, 34],
  ["30 mm", "H7", "g6", "clearance", 7, 41],
  ["40 mm", "H7", "k6", "transition", -18, 23],
  ["50 mm", "H7", "p6", "interference", -42, -1],
  ["100 mm", "F8", "h7", "clearance", 36, 125],
])("%s %s/%s is a %s fit", (size, hole, shaft, kind, least, most) => {
  const { values } = changed("fit.iso286", { size, hole, shaft });
  expect([values.kind, Math.round(1e6 * values.minimumClearance), Math.round(1e6 * values.maximumClearance)]).toEqual([
    kind,
    least,
    most,
  ]);
});

test("the table of grades follows the standard tolerance unit", () => {
  const sizes = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];
  for (const [at, size] of sizes.slice(1).entries()) {
    const middle = Math.sqrt(size * sizes[at]);
    for (const [step, units] of [7, 10, 16, 25, 40, 64, 100, 160].entries()) {
      expectClose(
        deviationsOf("hole", `H${step + 5}`, size / 1000)[1],
        units * (0.45 * Math.cbrt(middle) + middle / 1000),
        0.1,
      );
    }
  }
});

test("a class that the table lacks is refused until its deviations are typed", () => {
  for (const shaft of ["s6", "H6", "h4"]) expect(refusedAt(() => changed("fit.iso286", { shaft })).field).toBe("shaft");
  const sheet = changed("fit.iso286", { shaft: "s6", shaftDeviations: ["35 µm", "48 µm"] });
  expect([sheet.values.kind, statuses(sheet).leastClearance]).toEqual(["interference", "fail"]);
});

test("a fillet's throat carries shear, torsion and bending as the closed forms say", () => {
  const stress = (changes) =>
    changed("weld.fillet", { shear: 0, momentX: 0, leg: 0.004, ...changes }).values.throatStress;
  const [throat, sides] = [0.004 / Math.SQRT2, { shape: "two-sides", width: 0.01, height: 0.1 }];
  expectClose(stress({ pattern: sides, shear: 1e4 }), 1e4 / (0.2 * throat));
  expectClose(stress({ pattern: sides, momentX: 100 }), 100 / ((2 * throat * 0.1 ** 2) / 6));
  expectClose(
    stress({ pattern: { shape: "circle", diameter: 0.05 }, torque: 100 }),
    100 / (2 * Math.PI * 0.025 ** 2 * throat),
  );
  expectClose(stress({ momentY: 100 }), 100 / ((4 / 3) * 0.05 ** 2 * throat));
  expect(statuses(changed("weld.fillet", { momentX: 1500 }))).toEqual({ throat: "fail", base: "fail" });
});

test("pulsed welding gives its mean current, drop and heat input", () => {
  const { values } = changed("weld.process");
  expectClose(values.meanCurrent, 108);
  expectClose(values.dropDiameter, 0.001);
  expectClose(values.heatInput, (0.8 * 21 * 108) / (0.4 / 60));
});

test("an adjustment from the 5th to the 95th percentile serves nine users in ten", () => {
  const range = (largest) =>
    changed("ergonomics.body-size", { dimensions: [{ name: "A", fifth: 1, ninetyFifth: 1.2, smallest: 1, largest }] });
  expectClose(range(1.2).values.dimensions[0].accommodated, 0.9, 1e-6);
  expect(statuses(range(1.1))).toEqual({ "dimensions.0.small": "pass", "dimensions.0.large": "fail" });
});
