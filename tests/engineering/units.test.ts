import fc from "fast-check";
import { expect, test } from "vitest";
import { quantityInput } from "@/engineering/method/draft";
import { formatNumber, formatQuantity } from "@/engineering/units/format";
import { parseDecimal, parseQuantity } from "@/engineering/units/quantity";
import { renderText } from "@/engineering/units/render-text";
import { LOCALES } from "@/messages/text";

test.each([
  ["45 m/min", "m/s", 0.75],
  ["0,80 m", "m", 0.8],
  ["800mm", "m", 0.8],
  ["7.5 cv", "kW", 5516.240625],
  ["1 hp", "W", 745.69987],
  ["100 kgf*m", "N*m", 980.665],
  ["100 kgf.m", "N*m", 980.665],
  ["6.91 tf", "kN", 67763.9515],
  ["60 rpm", "rad/s", 2 * Math.PI],
  ["1 Hz", "rpm", 2 * Math.PI],
  ["180°", "deg", Math.PI],
  ["2 N/mm²", "MPa", 2e6],
  ["2 N/mm2", "MPa", 2e6],
  ["7850 kg/m^3", "kg/m^3", 7850],
  ["1e-5 s", "s", 1e-5],
  ["1 g", "kg", 0.001],
  ["1 g", "m/s^2", 9.80665],
  ["40 °C", "degC", 313.15],
  ["45 %", "", 0.45],
  ["1.234,5 kg", "kg", 1234.5],
  ["1,234.5 kg", "kg", 1234.5],
  ["1 500 kg", "kg", 1500],
  ["−3 mm", "m", -0.003],
  ["0,22 T", "tesla", 0.22],
  ["1.8e7 S/m", "siemens/m", 1.8e7],
  ["5 mPa*s", "Pa*s", 0.005],
])("%s in a field of %s is %d", (text, like, value) => {
  expect(parseQuantity(text, like).value / value).toBeCloseTo(1, 12);
});

test.each([
  ["45 kg", "m/s", /measures something else/],
  ["45", "m/s", /unit is missing/],
  ["45 furlongs", "m", /not a known unit/],
  ["45 constructor", "m", /not a known unit/],
  ["30 rpm", "Hz", /measures something else/],
  ["1,2,3 m", "m", /not a number/],
  ["1e999 m", "m", /not a number/],
  ["5 m", "", /takes no unit/],
])("%s in a field of %s is refused", (text, like, message) => {
  expect(renderText(parseQuantity(text, like).problem, "en")).toMatch(message);
});

test("1.500 follows the language that it was typed in, and is a decimal in JSON", () => {
  expect(quantityInput("1.500 kg", "kg", "pt-BR")).toBe("1500 kg");
  expect(quantityInput("1.500", "kg", "en")).toBe("1.5 kg");
  expect(quantityInput("1,500", "kg", "en")).toBe("1500 kg");
  expect(quantityInput("0.750", "m/s", "pt-BR")).toBe("0.75 m/s");
  expect(parseQuantity("1.500 kg", "kg")).toEqual({ value: 1.5 });
});

test("a number that is shown reads back as itself in the same language", () => {
  const sizes = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
  fc.assert(
    fc.property(sizes, fc.constantFrom(...LOCALES), (value, locale) => {
      expect(Math.abs(parseDecimal(formatNumber(value, locale), locale) / value - 1)).toBeLessThan(5.1e-4);
    }),
  );
});

test("results are shown in the trade's units", () => {
  expect(formatQuantity({ value: 0.013, unit: "mm" }, "pt-BR")).toBe("13\u00a0mm");
  expect(formatQuantity({ value: 0.01743, unit: "kg*m^2" }, "pt-BR")).toBe("0,01743\u00a0kg·m²");
  expect(formatQuantity({ value: Math.PI / 4, unit: "deg" }, "en")).toBe("45°");
});
