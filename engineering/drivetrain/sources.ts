import { machineSourceText as text } from "@/messages/methods/machine-sources";
import type { Source } from "../sheet/sheet";

export const MECHANICS: Source = { name: text.mechanics, basis: "derived" };
export const CIRCUITS: Source = { name: text.circuits, basis: "derived" };
export const STATISTICS: Source = { name: text.statistics, basis: "derived" };
export const YOUR_LIMIT: Source = { name: text.yourLimit, basis: "derived" };
export const PRACTICE: Source = { name: text.practice, basis: "unchecked" };
export const SHIGLEY: Source = { name: text.shigley, basis: "secondary" };
export const NIEMANN: Source = { name: text.niemann, basis: "secondary" };
export const FLORES_GOMES: Source = { name: text.floresGomes, basis: "secondary" };
export const WAINER: Source = { name: text.wainer, basis: "secondary" };
