import { expect, test } from "vitest";
import { eddyBrake } from "@/engineering/rotor/eddy-brake";
import { refusedAt } from "../../support/refused";

const run = (change) => eddyBrake.run({ ...eddyBrake.example, ...change });

test("the power taken is the Joule heat of the field v·B in the metal under the magnets", () => {
  const field = 0.22 * 0.0575 * 10 * Math.PI;
  expect(run({ teeth: undefined }).values.power).toBeCloseTo(1.82e7 * field ** 2 * (5 * 400e-6 * 0.01), 8);
});

test("through a reduction the motor feels the torque times the square of the ratio", () => {
  expect(run({}).values.torque / run({ teeth: undefined }).values.torque).toBeCloseTo((25 / 40) ** 2, 12);
});

test("it warns once the disk is too fast for the linear law", () => {
  expect([300, 3000].map((rpm) => run({ speed: `${rpm} rpm` }).checks[0].status)).toEqual(["pass", "warn"]);
});

test("magnets that cannot fit are refused", () => {
  expect(refusedAt(() => run({ magnetArea: "400 cm^2" })).field).toBe("magnetArea");
});
