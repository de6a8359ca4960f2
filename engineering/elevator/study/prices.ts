import { reportText as text } from "@/messages/methods/elevator-study";
import { fill, LOCALES, type Text } from "@/messages/text";

/** Whole centavos, in each language's way, since significant digits would round a price. */
export function money(reais: number): Text {
  const [pt, en] = LOCALES.map((locale) =>
    new Intl.NumberFormat(locale, { style: "currency", currency: "BRL" }).format(reais),
  );
  return { pt, en };
}

/** A sum that lacks some prices never reads as the total. */
export function totalOf(prices: (number | undefined)[]): Text | undefined {
  const given = prices.filter((price) => price !== undefined);
  if (!given.length) return undefined;
  const total = money(given.reduce((sum, price) => sum + price));
  return fill(given.length < prices.length ? text.partialTotal : text.total, { total });
}
