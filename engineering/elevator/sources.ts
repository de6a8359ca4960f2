import { verbatim } from "@/messages/text";
import type { Source } from "../sheet/sheet";

export const NBR_5665: Source = { name: verbatim("ABNT NBR 5665"), basis: "secondary" };
