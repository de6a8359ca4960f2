import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { car } from "@/engineering/elevator/car";
import { machine } from "@/engineering/elevator/machine";
import { population } from "@/engineering/elevator/population";
import { safetyGear } from "@/engineering/elevator/safety-gear";
import { suspension } from "@/engineering/elevator/suspension";
import { traffic } from "@/engineering/elevator/traffic";
import { renderText } from "@/engineering/units/render-text";
import { refusedAt } from "../../support/refused";
import "../../support/seed";

const g = 9.80665;
const rad = (degrees) => (degrees * Math.PI) / 180;
const run = (method, changes = {}) => method.run({ ...method.example, ...changes });
const statusOf = ({ checks }, wanted) => checks.find(({ name }) => name === wanted)?.status;
const warnings = (sheet) => sheet.warnings.map(({ text }) => renderText(text, "en")).join(" ");
const grooved = (groove) => ({ sheave: { ...suspension.example.sheave, groove } });
const roped = (ropes) => ({ ropes: { ...suspension.example.ropes, ...ropes } });

describe("suspension", () => {
  test("2:1 roping halves the masses but not the ropes' weight, and doubles the rope speed", () => {
    const { values } = run(suspension, { roping: "2:1", pulleys: [{ diameter: "520 mm" }] });
    const ropes = 4 * 0.58 * 16;
    expect(values.ropeSafetyFactor).toBeCloseTo((4 * 6910) / (725 + ropes), 9);
    expect(values.loadedRatio).toBeCloseTo((1562.5 / 2 + ropes) / 600, 9);
    expect(values.pressureLimit).toBeCloseTo(((12.5 + 4 * 1.5) / 2.5) * 1e6, 3);
  });

  test("2:1 roping without its pulleys does not pass", () => {
    expect(statusOf(run(suspension, { roping: 2 }), "pulleyRatio")).toBe("unknown");
  });

  test("seven equivalent bends at a ratio of 40 require the published factor of 16.405", () => {
    const pulleys = [{ diameter: "520 mm" }, { diameter: "520 mm" }];
    const { values } = run(suspension, {
      rules: "nbr-16858",
      pulleys,
      ...grooved({ type: "undercut", angle: "90 deg" }),
    });
    expect(values.equivalentBends).toBeCloseTo(7, 9);
    expect(values.requiredRopeSafetyFactor).toBeCloseTo(16.405, 2);
  });

  test("a reverse bend counts four times, by the fourth power of the diameters", () => {
    const pulleys = [{ diameter: "650 mm", bend: "reverse" }];
    const { values } = run(suspension, { rules: "nbr-16858", pulleys, ...grooved({ type: "semicircular" }) });
    expect(values.equivalentBends).toBeCloseTo(1 + 4 * 0.8 ** 4, 9);
  });

  test("two ropes need a factor of 16, and one is never enough", () => {
    expect(run(suspension, roped({ count: 2 })).values.requiredRopeSafetyFactor).toBe(16);
    expect(statusOf(run(suspension, roped({ count: 1, breakingLoad: "400 kN" })), "ropeCount")).toBe("fail");
  });

  test("the current rules judge a U groove by both angles, and not at all without the second", () => {
    const sheet = run(suspension, {
      rules: "nbr-16858",
      ...grooved({ type: "undercut", angle: "100 deg", opening: "30 deg" }),
    });
    const shape = (4 * (Math.cos(rad(15)) - Math.sin(rad(50)))) / (rad(50) - Math.sin(rad(100)) + 0.5);
    expect(sheet.values.loadingLimit).toBeCloseTo(Math.exp(0.1 * shape * rad(160)), 9);
    expect(sheet.values.brakingLoadedRatio).toBeCloseTo(((1450 + 37.12) * (g + 0.5)) / (1200 * (g - 0.5)), 9);
    expect(statusOf(sheet, "traction")).toBe("pass");
    expect(statusOf(run(suspension, { rules: "nbr-16858" }), "traction")).toBe("unknown");
  });

  test("a V that is not hardened grips as a worn one, except when stalled", () => {
    const { values } = run(suspension, { rules: "nbr-16858", ...grooved({ type: "V", angle: "40 deg" }) });
    expect(values.loadingLimit).toBeCloseTo(Math.exp((0.4 / Math.PI) * rad(160)), 9);
    expect(values.stalledLimit).toBeCloseTo(Math.exp((0.2 / Math.sin(rad(20))) * rad(160)), 9);
  });

  test("heavy ropes let the machine lift the car while the counterweight rests", () => {
    const sheet = run(suspension, {
      rules: "nbr-16858",
      travel: "120 m",
      ...grooved({ type: "v", angle: "38 deg", hardened: true }),
    });
    expect(statusOf(sheet, "tractionStalled")).toBe("fail");
  });

  test("a groove's angles may go by their Greek names", () => {
    const [greek, plain] = [
      { beta: "95 deg", gamma: "30 deg" },
      { angle: "95 deg", opening: "30 deg" },
    ].map((angles) => run(suspension, { rules: "nbr-16858", ...grooved({ type: "undercut", ...angles }) }).values);
    expect(greek).toEqual(plain);
    expect(refusedAt(() => run(suspension, grooved({ type: "v", angle: 0.7, gamma: 0.6 }))).field).toBe(
      "sheave.groove.gamma",
    );
  });

  test("leaving a table is said", () => {
    expect(warnings(run(suspension, { speed: "3 m/s" }))).toContain("table of C1 ends");
    expect(warnings(run(suspension, { rules: "nbr-16858", ...grooved({ type: "v", angle: "55 deg" }) }))).toContain(
      "off the table",
    );
  });

  test("more ropes never lower the rope factor", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: 3, max: 300 }),
        fc.constantFrom(1, 2),
        (count, travel, roping) => {
          const factor = (n) => run(suspension, { travel, roping, ...roped({ count: n }) }).values.ropeSafetyFactor;
          expect(factor(count + 1)).toBeGreaterThan(factor(count));
        },
      ),
    );
  });

  test("the same input in other units gives the same result", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 300, max: 3000 }),
        fc.integer({ min: 20, max: 240 }),
        fc.constantFrom("nm-207", "nbr-16858"),
        (kg, cmPerSecond, rules) => {
          const groove = grooved({ type: "v", angle: "40°", hardened: true });
          const metric = run(suspension, { rules, carMass: kg, speed: cmPerSecond / 100, ...groove });
          const other = run(suspension, {
            rules,
            carMass: `${kg / 1000} t`,
            speed: `${(cmPerSecond * 6) / 10} m/min`,
            travel: "1600 cm",
            ...groove,
          });
          other.steps.forEach(({ value }, at) => expect(value / metric.steps[at].value || 1).toBeCloseTo(1, 10));
          expect(other.checks.map(({ status }) => status)).toEqual(metric.checks.map(({ status }) => status));
        },
      ),
    );
  });
});

describe("machine", () => {
  test("2:1 roping halves the sheave's torque and the gear ratio, and leaves the motor's load", () => {
    const [direct, reeved] = [run(machine).values, run(machine, { roping: 2 }).values];
    expect(reeved.sheaveTorque).toBeCloseTo(direct.sheaveTorque / 2, 9);
    expect(reeved.loadTorque).toBeCloseTo(direct.loadTorque, 9);
  });

  test("holding takes 125 % of the load", () => {
    const sheet = run(machine, {
      counterweightMass: "1200 kg",
      brake: { size: 8, torque: "12 N*m", responseTime: "17 ms" },
    });
    expect(sheet.values.holdingTorque).toBeCloseTo((362.5 * g * 0.75) / ((1740 * Math.PI) / 30), 9);
    expect(statusOf(sheet, "holding")).toBe("fail");
  });

  test("without a motor it passes nothing, and proposes the smallest that would", () => {
    const sheet = run(machine, { counterweightMass: "1200 kg", motor: undefined, brake: undefined });
    expect(new Set(sheet.checks.map(({ status }) => status))).toEqual(new Set(["unknown"]));
    // 2.9 kW would do, but the brake of that frame is too weak.
    expect(sheet.values.proposedMotor).toBe("WEG 112M");
    expect(run(machine).values.proposedMotor).toBe("WEG 132Ma");
  });

  test("a brake or a speed that the table lacks is refused at its field", () => {
    expect(refusedAt(() => run(machine, { brake: { ...machine.example.brake, size: 15 } })).field).toBe("brake.size");
    expect(refusedAt(() => run(machine, { motor: { ...machine.example.motor, speed: "3700 rpm" } })).field).toBe(
      "motor.speed",
    );
    expect(refusedAt(() => run(machine, { stoppingTime: "10 ms" })).field).toBe("stoppingTime");
  });
});

test.each([
  ["nm-207", "instantaneous", 0.75, 1, "pass", "pass"],
  ["nm-207", "instantaneous", 0.75, 0.86, "pass", "fail"],
  ["nm-207", "instantaneous", 1, 1.1, "fail", "fail"],
  ["nm-207", "buffered", 1, 1.5, "pass", "pass"],
  ["nm-207", "progressive", 2, 2.625, "pass", "pass"],
  ["nm-207", "progressive", 2, 2.63, "pass", "fail"],
  ["nbr-16858", "instantaneous", 0.63, 0.8, "pass", "fail"],
  ["nbr-16858", "captive-roller", 0.63, 0.95, "pass", "pass"],
  ["nbr-16858", "captive-roller", 0.75, 0.9, "fail", "pass"],
])(
  "under %s, %s gear at %d m/s tripping at %d m/s: type %s, tripping %s",
  (rules, type, speed, trippingSpeed, ...expected) => {
    const sheet = run(safetyGear, { rules, type, speed, trippingSpeed });
    expect([statusOf(sheet, "type"), statusOf(sheet, "trippingSpeed")]).toEqual(expected);
  },
);

test("buffers need their stroke, and springs stop at 1 m/s", () => {
  expect(run(safetyGear, { speed: 0.5 }).values.requiredBufferStroke).toBe(0.065);
  expect(statusOf(run(safetyGear, { speed: 1.25 }), "bufferType")).toBe("fail");
  expect(run(safetyGear, { speed: 2, buffer: { type: "oil", stroke: 0.3 } }).values.requiredBufferStroke).toBeCloseTo(
    0.2696,
    9,
  );
});

test.each([
  [9, 675, 1.59, 1.75],
  [16, 1200, 2.57, 2.8],
  [23, 1725, 3.475, 3.76],
])("a car for %d persons and %d kg has from %d to %d m², as published", (persons, ratedLoad, least, most) => {
  const { values } = run(car, { persons, ratedLoad });
  expect([values.smallestArea, values.largestArea]).toEqual([expect.closeTo(least, 9), expect.closeTo(most, 9)]);
});

test("a car too large for its load fails, and one off the table says so", () => {
  expect(statusOf(run(car, { persons: 6, ratedLoad: 450 }), "largestArea")).toBe("fail");
  expect(warnings(run(car, { persons: 4, ratedLoad: 300 }))).toContain("extrapolated");
});

test("the population takes each reduction where it applies", () => {
  const of = (use, ...spaces) => population.run({ use, spaces }).values.population;
  expect(run(population).values.population).toBe(56);
  expect(of("offices", { type: "offices", area: 700, largeRooms: true })).toBeCloseTo(85, 9);
  const classrooms = (distance) => ({ type: "classrooms", area: 200, distance });
  expect(of("school", classrooms(-4), classrooms(12), classrooms(13))).toBeCloseTo(50 + 70 + 100, 9);
  expect(of("hospital", { type: "hospital", beds: 10, distance: 8 })).toBe(25);
});

test("traffic recommends a speed for the travel", () => {
  const sheet = run(traffic, { travel: "50 m", stops: 17 });
  expect(sheet.values).toMatchObject({ lowestRecommendedSpeed: 1.25, highestRecommendedSpeed: 2 });
  expect(warnings(sheet)).toContain("is recommended");
});
