import { buildingUseText, doorText, trafficLabels, trafficText as text } from "@/messages/methods/elevator-traffic";
import { fill, type Quantity } from "@/messages/text";
import { choice, count, group, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import { computeRules, subjectOf, type Paths } from "./method-input";
import type { Rule } from "./rule";
import { ATLAS, NBR_5665 } from "./sources";
import { capacityPlot, groupDrawing } from "./traffic-figures";

type Use = keyof typeof buildingUseText;
type TrafficRule = Rule<keyof typeof trafficLabels.steps, keyof typeof trafficLabels.checks>;

/** The share of the population to be carried in five minutes. */
const REQUIRED_SHARE: Record<Use, number> = {
  apartments: 0.1,
  offices: 0.15,
  "general-offices": 0.12,
  hotel: 0.1,
  restaurant: 0.06,
  hospital: 0.12,
  school: 0.2,
  garage: 0.1,
  shops: 0.1,
};

/** Seconds to accelerate and slow down, by rated speed in m/s. */
const ACCELERATION = [
  [0.63, 2.5],
  [0.75, 2.5],
  [1, 3],
  [1.25, 3],
  [1.5, 3.5],
  [1.75, 4],
  [2, 4.5],
  [2.5, 5.5],
];
const ABOVE_THE_TABLE = [2.5, 6];
const DOOR_SECONDS = { centre: 3.9, side: 5.5, swing: 6 };
const WIDE_DOOR = 1.1;

/** For a travel under so many metres, the lowest and highest recommended speeds in m/s. */
// prettier-ignore
const RESIDENTIAL_SPEEDS = [[30, 0.75, 1], [45, 1, 1.5], [60, 1.25, 2], [75, 1.75, 2.5], [90.001, 2.5, 3.5]];
// prettier-ignore
const OTHER_SPEEDS = [
  [18, 0.5, 1], [30, 1, 1.75], [45, 1.75, 2.5], [60, 2.5, 3.5], [75, 3.5, 4], [90, 4, 5], [150.001, 5, 6], [Infinity, 6, 8],
];

function longestInterval(use: Use, cars: number): number {
  return [80, 60, 50][cars - 1] ?? (use === "offices" || use === "general-offices" ? 40 : 45);
}

const asSpeed = (value: number): Quantity => ({ value, unit: "m/s" });

const capacity: TrafficRule = (e, sheet) => {
  const { use, population: P, stops: p, travel: S, cars: n, persons: c, speed: v, doorType, doorWidth } = e;
  const source = NBR_5665;
  const seconds = { source, unit: "s" };

  const storey = S / (p - 1);
  if (storey < 2 || storey > 10) sheet.warn("travel", fill(text.floorHeight, { height: { value: storey, unit: "m" } }));

  const N = sheet.step("probableStops", "N = p - (p - 1) * ((p - 2) / (p - 1)) ^ c", { p, c }, { source });
  const T_1 = sheet.step("travelTime", "T_1 = 2 * S / v", { S, v }, seconds);

  const row = ACCELERATION.find(([speed]) => v <= speed);
  const [rowSpeed, rowSeconds] = row ?? ABOVE_THE_TABLE;
  if (row && rowSpeed !== v) sheet.warn("speed", fill(text.offTable, { speed: asSpeed(v), row: asSpeed(rowSpeed) }));
  const speedRow = fill(row ? text.speedRow : text.speedRowAbove, { speed: asSpeed(rowSpeed) });
  const t_a = sheet.found("accelerationPerStop", "t_a", rowSeconds, { ...seconds, note: speedRow });
  const T_2 = sheet.step("accelerationTime", "T_2 = N * t_a / 2", { N, t_a }, seconds);

  const doorRow = fill(text.doorRow, { type: doorText[doorType] });
  const t_d = sheet.found("doorPerStop", "t_d", DOOR_SECONDS[doorType], { ...seconds, note: doorRow });
  const T_3 = sheet.step("doorTime", "T_3 = N * t_d", { N, t_d }, seconds);

  const widthRow = fill(text.widthRow, { width: { value: doorWidth, unit: "m" } });
  const t_p = sheet.found("timePerPassenger", "t_p", doorWidth < WIDE_DOOR ? 2.4 : 2, {
    ...seconds,
    note: widthRow,
  });
  const T_4 = sheet.step("passengerTime", "T_4 = c * t_p", { c, t_p }, seconds);

  const T = sheet.step("roundTripTime", "T = T_1 + T_2 + 1.1 * (T_3 + T_4)", { T_1, T_2, T_3, T_4 }, seconds);
  const C_t = sheet.step("carCapacity", "C_t = 300 * c / T", { c, T }, { source });
  const C_T = sheet.step("groupCapacity", "C_T = n * C_t", { n, C_t }, { source });
  const useRow = fill(text.useRow, { use: buildingUseText[use] });
  const k = sheet.found("requiredShare", "k", REQUIRED_SHARE[use], { source, unit: "%", note: useRow });
  const C_req = sheet.step("requiredCapacity", "C_req = k * P", { k, P }, { source });
  const I = sheet.step("interval", "I = T / n", { T, n }, seconds);

  sheet.atLeast("capacity", C_T, C_req, {
    source,
    advice: fill(text.capacityAdvice, { cars: Math.ceil(C_req / C_t) }),
  });
  sheet.assume(text.upPeak, text.alike);
  if (use === "apartments") sheet.assume(text.noInterval);
  else sheet.atMost("interval", I, longestInterval(use, n), { ...seconds, advice: text.intervalAdvice });
};

const recommendedSpeed: TrafficRule = ({ use, travel, speed }, sheet) => {
  const row = (use === "apartments" ? RESIDENTIAL_SPEEDS : OTHER_SPEEDS).find(([under]) => travel < under);
  if (!row) return sheet.assume(text.noRecommendedSpeed);
  const [, low, high] = row;
  const shown = { source: ATLAS, unit: "m/s", note: fill(text.travelRow, { travel: { value: travel, unit: "m" } }) };
  sheet.found("lowestRecommendedSpeed", "v_low", low, shown);
  sheet.found("highestRecommendedSpeed", "v_high", high, shown);
  if (speed < low || speed > high)
    sheet.warn("speed", fill(text.unusualSpeed, { low: asSpeed(low), high: asSpeed(high) }));
};

export const TRAFFIC_RULES = [capacity, recommendedSpeed];
const PATHS: Paths = { doorType: "door.type", doorWidth: "door.width" };

export const traffic = defineMethod({
  id: "elevator.traffic",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: trafficLabels,
  input: group(text.title, {
    use: choice(text.use, buildingUseText),
    population: positive(text.population, "", { symbol: "P", max: 1e6 }),
    stops: count(text.stops, { symbol: "p", min: 2, max: 200, hint: text.stopsHint }),
    travel: positive(text.travel, "m", { symbol: "S", likely: [2, 400] }),
    cars: count(text.cars, { symbol: "n", max: 50 }),
    persons: count(text.persons, { symbol: "c", max: 1000, likely: [2, 40] }),
    speed: positive(text.speed, "m/s", { symbol: "v", likely: [0.15, 10] }),
    door: group(text.door, {
      type: choice(text.doorType, doorText),
      width: positive(text.doorWidth, "m", { likely: [0.5, 3] }),
    }),
  }),
  example: {
    use: "apartments",
    population: 64,
    stops: 5,
    travel: "16 m",
    cars: 2,
    persons: 6,
    speed: "45 m/min",
    door: { type: "side", width: "0.8 m" },
  },
  compute(input, sheet) {
    computeRules(TRAFFIC_RULES, subjectOf(input, PATHS), sheet, PATHS);
    sheet.draw(groupDrawing(input.stops, input.travel, input.cars));
    sheet.plot(capacityPlot(input.cars, sheet.result("carCapacity"), sheet.result("requiredCapacity")));
  },
});
