import type { Text } from "@/messages/text";
import { formatNumber } from "../units/format";

/** For a number that the sheet's usual four digits would spoil, such as a calibration point or a limit of size. */
export function toDigits(value: number, digits = 12): Text {
  return { pt: formatNumber(value, "pt-BR", digits), en: formatNumber(value, "en", digits) };
}
