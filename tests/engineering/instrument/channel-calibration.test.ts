import { expect, test } from "vitest";
import { validityOf } from "@/engineering/instrument/certificate";
import { applyCalibration, convert, typedSensitivity } from "@/engineering/instrument/channel-calibration";
import { refusedAt } from "../../support/refused";

const applied = (unit, calibration) =>
  applyCalibration({ name: "a", unit, least: 0, greatest: 0 }, "a", calibration, "2025-01-01");

test.each([
  ["100 mV/g", 0, "V", 0.25, 2.5, "g"],
  ["10,2 mV/(m/s²)", 0, "Volts", 0.0204, 2, "m/s²"],
  ["10.2 mV/m/s2", 0, "mV", 20.4, 2, "m/s2"],
  ["2 (mV/V)/kN", 0, "mV/V", 3, 1.5, "kN"],
  ["4 pC/g", 0, "pC", 8, 2, "g"],
  ["1.6 mA/bar", 4, "A", 0.02, 10, "bar"],
  ["-8 V/mm", -1, "V", -9, 1, "mm"],
  ["2 °C/N", 20, "K", 303.15, 5, "N"],
  ["1 g/N", 0, "m/s²", 9.80665, 1, "N"],
])("%s with its zero at %d, on a channel in %s, turns %d into %d %s", (typed, zero, unit, sample, value, valueUnit) => {
  const calibration = typedSensitivity(typed, zero);
  const { conversion, notes } = applied(unit, calibration);
  expect(convert(conversion, sample)).toBeCloseTo(value, 10);
  expect([calibration.unit, notes]).toEqual([valueUnit, []]);
});

test.each(["", "100", "100 mV", "0 mV/g", "mV/g", "2 mV/V/kN", "1 mV/", "1e-99 V/g"])(
  "“%s” is no sensitivity",
  (typed) => {
    expect(refusedAt(() => typedSensitivity(typed, 0)).field).toBe("sensitivity");
  },
);

test.each(["g", "A", "pC"])("a channel in %s takes no calibration of volts", (unit) => {
  expect(applied(unit, typedSensitivity("100 mV/g", 0)).conversion).toBeUndefined();
});

test("a certificate is due soon for its last 30 days, and overdue from the day after", () => {
  const states = ["2026-01-28", "2026-01-29", "2026-02-28", "2026-03-01"].map((today) =>
    validityOf("2026-02-28", today),
  );
  expect(states).toEqual(["valid", "dueSoon", "dueSoon", "overdue"]);
});
