import { GRAVITY, RPM } from "../units/unit";
import type { Elevator } from "./data-sheet";
import type { Curve } from "./interpolate";

// WEG's tables of brakes and of two-speed brake motors at 60 Hz, and the frames of ABNT NBR 15623-1.

const SPEEDS = [750, 900, 1000, 1200, 1500, 1800, 3000, 3600];

/** By brake size: the per cent of the rated torque that is left at each of `SPEEDS`. */
const TORQUE_LEFT: Record<number, number[]> = {
  6: [93.5, 92, 91, 89.5, 87, 85, 80, 78.5],
  8: [92.5, 91, 89.7, 87.7, 85, 83, 78, 76.5],
  10: [91.5, 89.5, 88.2, 86, 83, 81, 76, 74.7],
  12: [90.5, 88.2, 87, 84.2, 81, 78.8, 74, 72.2],
  14: [90, 87.5, 86, 83.5, 80, 77.7, 73, 71.5],
  16: [89.5, 87, 85.5, 82.5, 79, 76.5, 72, 70.2],
  18: [88, 85.7, 84, 80.7, 77, 74.5, 70, 68],
  20: [87, 84.5, 82.5, 79, 75, 72.2, 68, 66.2],
  25: [86, 83, 81, 77.5, 73, 70.1, 66],
  31: [82, 79, 77, 73, 69, 65],
};

export const DERATING = new Map<number, Curve>(
  Object.entries(TORQUE_LEFT).map(([size, row]) => [+size, row.map((left, at) => [SPEEDS[at] * RPM, left / 100])]),
);

export type AirGap = { least: number; most: number; worn: number };
const NARROW_GAP: AirGap = { least: 0.0002, most: 0.0003, worn: 0.0006 };
const WIDE_GAP: AirGap = { least: 0.0003, most: 0.0004, worn: 0.0008 };

/** `frames` are shaft heights in mm. */
export type Brake = { size: number; frames: number[]; torque: number; responseTime: number; airGap?: AirGap };
export const BRAKES: Brake[] = [
  { size: 6, frames: [63], torque: 4, responseTime: 0.015 },
  { size: 8, frames: [71, 80], torque: 8, responseTime: 0.017, airGap: NARROW_GAP },
  { size: 10, frames: [90], torque: 16, responseTime: 0.02, airGap: NARROW_GAP },
  { size: 12, frames: [100], torque: 32, responseTime: 0.03, airGap: NARROW_GAP },
  { size: 14, frames: [112], torque: 60, responseTime: 0.03, airGap: NARROW_GAP },
  { size: 16, frames: [132], torque: 80, responseTime: 0.03, airGap: WIDE_GAP },
  { size: 18, frames: [160], torque: 150, responseTime: 0.043, airGap: WIDE_GAP },
  { size: 20, frames: [180], torque: 260, responseTime: 0.1 },
  { size: 25, frames: [200], torque: 400, responseTime: 0.12 },
];

export function airGapOf(size: number | undefined): AirGap | undefined {
  return BRAKES.find((brake) => brake.size === size)?.airGap;
}

export function brakeOfFrame(frame: string | undefined): Brake | undefined {
  return BRAKES.find(({ frames }) => frames.includes(parseInt(frame ?? "")));
}

/** In mm: the feet's holes across (A) and along (B) the shaft, the shoulder to the first hole (C), the hole (K). */
export const MOUNTINGS = new Map<string, [A: number, B: number, C: number, K: number, bolt: string]>([
  ["63M", [100, 80, 40, 7, "M6"]],
  ["71M", [112, 90, 45, 7, "M6"]],
  ["80M", [125, 100, 50, 10, "M8"]],
  ["90S", [140, 100, 56, 10, "M8"]],
  ["90L", [140, 125, 56, 10, "M8"]],
  ["100L", [160, 140, 63, 12, "M10"]],
  ["112M", [190, 140, 70, 12, "M10"]],
  ["132S", [216, 140, 89, 12, "M10"]],
  ["132M", [216, 178, 89, 12, "M10"]],
  ["160M", [254, 210, 108, 14.5, "M12"]],
  ["160L", [254, 254, 108, 14.5, "M12"]],
  ["180M", [279, 241, 121, 14.5, "M12"]],
  ["180L", [279, 279, 121, 14.5, "M12"]],
  ["200L", [318, 305, 133, 18.5, "M16"]],
]);

/** On four poles. The brake's torque is this series' own, which is less than the table of brakes gives its size. */
const MOTOR_ROWS: [model: string, frame: string, kW: number, rpm: number, kgm2: number, kgfm: number][] = [
  ["63b", "63M", 0.2, 1680, 0.000462, 0.17],
  ["71a", "71M", 0.26, 1665, 0.001116, 0.36],
  ["71b", "71M", 0.34, 1705, 0.001266, 0.36],
  ["80a", "80M", 0.52, 1710, 0.002273, 0.7],
  ["80b", "80M", 0.81, 1710, 0.002673, 0.7],
  ["90S", "90S", 1.1, 1730, 0.005269, 1.45],
  ["90L", "90L", 1.5, 1730, 0.007019, 1.45],
  ["100La", "100L", 2.3, 1720, 0.007018, 2.3],
  ["100L", "100L", 2.9, 1730, 0.00868, 2.3],
  ["112M", "112M", 3.8, 1750, 0.016621, 3.4],
  ["132S", "132S", 5.2, 1760, 0.036819, 6.8],
  ["132Ma", "132M", 5.9, 1740, 0.043569, 6.8],
  ["132M", "132M", 7.7, 1755, 0.056569, 6.8],
  ["160M", "160M", 11, 1750, 0.088935, 13.4],
  ["160L", "160L", 13, 1760, 0.108935, 13.4],
  ["180M", "180M", 17, 1765, 0.156729, 18.15],
  ["180L", "180L", 21, 1760, 0.184229, 18.15],
  ["200L", "200L", 28, 1770, 0.354038, 26.4],
];

export const BRAKE_MOTORS: Elevator[] = MOTOR_ROWS.map(([model, frame, kW, rpm, inertia, kgfm]) => ({
  ...{ motorModel: `WEG ${model}`, motorFrame: frame, motorPower: kW * 1e3, motorSpeed: rpm * RPM },
  ...{ motorInertia: inertia, brakeSize: brakeOfFrame(frame)!.size, brakeTorque: kgfm * GRAVITY },
  brakeResponseTime: brakeOfFrame(frame)!.responseTime,
}));
