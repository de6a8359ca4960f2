import { meshStiffness } from "../gear/mesh-stiffness";
import type { Method } from "../method/method";
import { eddyBrake } from "./eddy-brake";
import { lumpedPair } from "./lumped-pair";
import { rotorModes } from "./modes";
import { rotorResponse } from "./response";

export const ROTOR_METHODS: Method[] = [meshStiffness, lumpedPair, rotorModes, rotorResponse, eddyBrake];
