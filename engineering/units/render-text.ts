import { IntlMessageFormat } from "intl-messageformat";
import type { Locale, Text, TextValue } from "@/messages/text";
import { formatDate, formatNumber, formatQuantity } from "./format";

const compiled = new Map<string, IntlMessageFormat>();

export function renderValue(value: TextValue, locale: Locale): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value, locale);
  if ("unit" in value) return formatQuantity(value, locale);
  if ("date" in value) return formatDate(value.date, locale);
  if ("list" in value) return new Intl.ListFormat(locale).format(value.list.map((item) => renderValue(item, locale)));
  return renderText(value, locale);
}

export function renderText(text: Text, locale: Locale): string {
  const pattern = locale === "en" ? text.en : text.pt;
  if (!pattern.includes("{")) return pattern;
  const key = locale + pattern;
  const message = compiled.get(key) ?? new IntlMessageFormat(pattern, locale, undefined, { ignoreTag: true });
  compiled.set(key, message);
  // Whole numbers stay numbers, for plural rules.
  const values = Object.entries(text.values ?? {}).map(([name, value]) => [
    name,
    Number.isInteger(value) ? value : renderValue(value, locale),
  ]);
  return String(message.format(Object.fromEntries(values)));
}
