import { validate } from "../../method/validate";
import { elevatorInput, type Certainty, type DataSheet, type ElevatorInput } from "../data-sheet";
import { NEW_PLAN, type Plan } from "./plan";

export function dataSheetOf(values: ElevatorInput, certainty: Certainty): DataSheet {
  return Object.fromEntries(
    Object.entries(validate(elevatorInput, values)).map(([name, value]) => [name, { value, certainty }]),
  );
}

/** A 1940s building in Botafogo, Rio de Janeiro, as a published study specifies it, with its governor of 1955. */
const PUBLISHED: ElevatorInput = {
  ...{ use: "apartments", population: 64, stops: 5, travel: "16 m", cars: 2, speed: "45 m/min" },
  ...{ persons: 6, ratedLoad: "450 kg", carMass: "1000 kg", counterweightMass: "1500 kg" },
  ...{ doorType: "side", doorWidth: "0.8 m", shaftWidth: "1.6 m" },
  ...{ roping: 1, ropeModel: "8×19 Seale AF 13 mm", ropeCount: 3, ropeDiameter: "13 mm", deceleration: "0.3 m/s^2" },
  ...{ ropeBreakingLoad: "6.91 tf", ropeMassPerLength: "0.58 kg/m" },
  ...{ sheaveDiameter: "520 mm", wrap: "160 deg", grooveType: "v", grooveAngle: "42 deg" },
  ...{ motorModel: "WEG 132Ma", motorFrame: "132M", motorPower: "5.9 kW", motorSpeed: "1740 rpm" },
  ...{ motorInertia: "0.043569 kg*m^2", ambientTemperature: "40 °C" },
  ...{ brakeSize: 16, brakeTorque: "80 N*m", brakeResponseTime: "0.03 s", brakeSafetyFactor: 2, stoppingTime: "2.5 s" },
  ...{ trippingSpeed: "64 m/min", safetyGearType: "instantaneous" },
};

/** Made up, where that study gives nothing or contradicts itself. The car has its 1.28 m². */
const ASSUMED: ElevatorInput = {
  ...{ carWidth: "1.1 m", carDepth: "1.16 m", doorHeight: "2 m", shaftDepth: "1.9 m" },
  ...{
    ropeMeasuredDiameter: "12.8 mm",
    grooveHardened: true,
    simpleBends: 1,
    reverseBends: 0,
    pulleyDiameter: "520 mm",
  },
  ...{ efficiency: 0.7, supply: "220-delta", brakeAirGap: "0.4 mm" },
  ...{ safetyGearMass: "1800 kg", bufferType: "spring", bufferStroke: "80 mm" },
};

export function exampleDataSheet(): DataSheet {
  return { ...dataSheetOf(PUBLISHED, "measured"), ...dataSheetOf(ASSUMED, "estimated") };
}

export const EXAMPLE_PLAN: Plan = { ...NEW_PLAN, rules: "nm-207", accessibility: false };
