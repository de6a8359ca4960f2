import { gearEfficiency } from "../gear/efficiency";
import { gearIdentify } from "../gear/identify";
import type { Method } from "../method/method";
import { bearingLife } from "./bearing";
import { drivetrainCapacity } from "./capacity";
import { cardanKinematics } from "./cardan";
import { chainDrive } from "./chain";
import { shaftDesign } from "./shaft";
import { winchRating } from "./winch";

export const DRIVETRAIN_METHODS: Method[] = [
  drivetrainCapacity,
  winchRating,
  gearEfficiency,
  gearIdentify,
  chainDrive,
  shaftDesign,
  bearingLife,
  cardanKinematics,
];
