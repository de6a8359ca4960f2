import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { accountText } from "@/messages/accounts";
import { LOCALES } from "@/messages/text";

export const id = z.uuid();
export const byId = z.object({ id });
/** An edit carries the version that it started from. */
export const versioned = z.object({ id, version: z.int32().min(1) });

export const name = plainString(200).min(1);
export const shortText = plainString(300).default("");
export const longText = plainString(10_000).default("");
export const email = z.string().trim().toLowerCase().max(254).pipe(z.email());
export const locale = z.enum(LOCALES);
export const calendarDate = z.iso.date();

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}
export const timeZone = z
  .string()
  .max(64)
  .refine(isTimeZone, { params: { text: accountText.badTimeZone } });
