import type { Method } from "../method/method";
import { relubrication } from "./relubrication";

export const UPKEEP_METHODS: Method[] = [relubrication];
