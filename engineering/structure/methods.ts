import type { Method } from "../method/method";
import { bodySize } from "./body-size";
import { filletWeld } from "./fillet-weld";
import { isoFit } from "./fit";
import { frameAnalysis } from "./frame";
import { weldProcess } from "./weld-process";

export const STRUCTURE_METHODS: Method[] = [frameAnalysis, filletWeld, weldProcess, isoFit, bodySize];
