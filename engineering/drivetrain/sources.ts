import { machineSourceText as text } from "@/messages/methods/machine-sources";
import type { Source } from "../sheet/sheet";

export const SHIGLEY: Source = { name: text.shigley, basis: "secondary" };
export const NIEMANN: Source = { name: text.niemann, basis: "secondary" };
export const FLORES_GOMES: Source = { name: text.floresGomes, basis: "secondary" };
export const WAINER: Source = { name: text.wainer, basis: "secondary" };
