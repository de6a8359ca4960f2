export const LOCALES = ["pt-BR", "en"] as const;
export type Locale = (typeof LOCALES)[number];

/** An SI value with the unit to show it in. */
export type Quantity = { value: number; unit: string };
export type TextValue = string | number | Text | Quantity | { date: string } | { list: TextValue[] };

/**
 * An ICU message in both languages, with its values. It is plain data, so a stored sheet or revision carries its
 * own wording and never changes when a message here does.
 */
export type Text = { pt: string; en: string; values?: Record<string, TextValue> };

/** Declares messages as `name: [Portuguese, English]`. */
export function texts<Name extends string>(pairs: Record<Name, readonly [string, string]>): Record<Name, Text> {
  const entries = Object.entries<readonly [string, string]>(pairs).map(([name, [pt, en]]) => [name, { pt, en }]);
  return Object.fromEntries(entries) as Record<Name, Text>;
}

export function fill(text: Text, values: Record<string, TextValue>): Text {
  return { ...text, values: { ...text.values, ...values } };
}

/** Users' words, or a name that is the same in both languages. Never parsed as a message. */
export function verbatim(words: string): Text {
  return { pt: "{words}", en: "{words}", values: { words } };
}

export function joined(first: TextValue, second: TextValue, separator = " · "): Text {
  const pattern = `{first}${separator}{second}`;
  return { pt: pattern, en: pattern, values: { first, second } };
}

/** Semicolons by default, because a comma may be a decimal mark. */
export function inSequence(parts: TextValue[], separator = "; "): Text {
  const pattern = parts.map((_, at) => `{v${at}}`).join(separator);
  return { pt: pattern, en: pattern, values: Object.fromEntries(parts.map((part, at) => [`v${at}`, part])) };
}

/** The locale for a language tag such as `pt_BR.UTF-8` or `en-US`. */
export function localeOf(tag: string | null | undefined): Locale | undefined {
  if (/^pt/i.test(tag ?? "")) return "pt-BR";
  return /^en/i.test(tag ?? "") ? "en" : undefined;
}

export function localeOfUser(user: { locale: string }): Locale {
  return localeOf(user.locale) ?? "pt-BR";
}
