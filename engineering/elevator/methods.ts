import type { Method } from "../method/method";
import { traffic } from "./traffic";

export const ELEVATOR_METHODS: Method[] = [traffic];
