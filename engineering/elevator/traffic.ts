import { buildingUseText, doorText, trafficLabels, trafficText as text } from "@/messages/methods/elevator-traffic";
import { fill, type Quantity } from "@/messages/text";
import { choice, count, group, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import { NBR_5665 } from "./sources";
import { capacityPlot, groupDrawing } from "./traffic-figures";

type Use = keyof typeof buildingUseText;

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

function longestInterval(use: Use, cars: number): number {
  return [80, 60, 50][cars - 1] ?? (use === "offices" || use === "general-offices" ? 40 : 45);
}

const asSpeed = (value: number): Quantity => ({ value, unit: "m/s" });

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
  compute({ use, population: P, stops: p, travel: S, cars: n, persons: c, speed: v, door }, sheet) {
    const source = NBR_5665;
    const seconds = { source, unit: "s" };

    const storey = S / (p - 1);
    if (storey < 2 || storey > 10)
      sheet.warn("travel", fill(text.floorHeight, { height: { value: storey, unit: "m" } }));

    const N = sheet.step("probableStops", "N = p - (p - 1) * ((p - 2) / (p - 1)) ^ c", { p, c }, { source });
    const T_1 = sheet.step("travelTime", "T_1 = 2 * S / v", { S, v }, seconds);

    const row = ACCELERATION.find(([speed]) => v <= speed);
    const [rowSpeed, rowSeconds] = row ?? ABOVE_THE_TABLE;
    if (row && rowSpeed !== v) sheet.warn("speed", fill(text.offTable, { speed: asSpeed(v), row: asSpeed(rowSpeed) }));
    const speedRow = fill(row ? text.speedRow : text.speedRowAbove, { speed: asSpeed(rowSpeed) });
    const t_a = sheet.found("accelerationPerStop", "t_a", rowSeconds, { ...seconds, note: speedRow });
    const T_2 = sheet.step("accelerationTime", "T_2 = N * t_a / 2", { N, t_a }, seconds);

    const doorRow = fill(text.doorRow, { type: doorText[door.type] });
    const t_d = sheet.found("doorPerStop", "t_d", DOOR_SECONDS[door.type], { ...seconds, note: doorRow });
    const T_3 = sheet.step("doorTime", "T_3 = N * t_d", { N, t_d }, seconds);

    const widthRow = fill(text.widthRow, { width: { value: door.width, unit: "m" } });
    const t_p = sheet.found("timePerPassenger", "t_p", door.width < WIDE_DOOR ? 2.4 : 2, {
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

    sheet.draw(groupDrawing(p, S, n));
    sheet.plot(capacityPlot(n, C_t, C_req));
  },
});
