import type { Method } from "../method/method";
import { car } from "./car";
import { machine } from "./machine";
import { population } from "./population";
import { safetyGear } from "./safety-gear";
import { suspension } from "./suspension";
import { traffic } from "./traffic";

export const ELEVATOR_METHODS: Method[] = [population, traffic, car, machine, suspension, safetyGear];
