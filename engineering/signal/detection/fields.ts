import { detectionText as text } from "@/messages/detection";
import { count, list, positive } from "../../method/fields";

export const rateField = positive(text.rate, "Hz", { max: 1e10 });
export const speedField = positive(text.speed, "rpm", { max: 1e5 });
export const toothCount = count(text.teeth, { min: 5, max: 1000 });
export const teethField = list(text.teeth, toothCount, { min: 2, max: 2 });
