import type { Method } from "../method/method";
import { linearCalibration } from "./calibration";
import { slipRingContact } from "./slip-ring";
import { torquemeterDesign } from "./torquemeter";

export const INSTRUMENT_METHODS: Method[] = [torquemeterDesign, linearCalibration, slipRingContact];
