import { sourceText as text } from "@/messages/methods/elevator-rules";
import { verbatim } from "@/messages/text";
import type { Source } from "../sheet/sheet";

export const NBR_5665: Source = { name: verbatim("ABNT NBR 5665"), basis: "secondary" };
export const NM_207: Source = { name: verbatim("ABNT NBR NM 207"), basis: "secondary" };
export const NM_207_UNCHECKED: Source = { ...NM_207, basis: "unchecked" };
export const NBR_16858: Source = { name: verbatim("ABNT NBR 16858"), basis: "secondary" };
export const NM_313: Source = { name: verbatim("ABNT NBR NM 313"), basis: "unchecked" };
export const ISO_4344: Source = { name: verbatim("ISO 4344"), basis: "secondary" };
export const WEG: Source = { name: text.weg, basis: "secondary" };
export const ATLAS: Source = { name: text.atlas, basis: "secondary" };
