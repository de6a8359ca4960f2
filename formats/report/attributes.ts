import type { Attributes } from "./draft";

const ONE = /[\s,]*(?:#([^\s{},]+)|\.([^\s{},]+)|([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s{}]*))|(-))/y;

export const NO_ATTRIBUTES: Attributes = { classes: [], values: {} };

/** Pandoc's `{#id .class name=value}`, given with its braces. Undefined when it is only words in braces. */
export function readAttributes(braced: string): Attributes | undefined {
  const text = braced.slice(1, -1).trim();
  const attributes: Attributes = { classes: [], values: {} };
  for (ONE.lastIndex = 0; ONE.lastIndex < text.length;) {
    const [all, id, className, name, double, single, bare, dash] = ONE.exec(text) ?? [];
    if (!all) return undefined;
    if (id) attributes.id = id.normalize();
    else if (name) attributes.values[name] = double ?? single ?? bare.replace(/,$/, "");
    else attributes.classes.push(dash ? "unnumbered" : className);
  }
  return text ? attributes : undefined;
}

/** Splits the attributes off the end of a heading or caption. */
export function trailingAttributes(text: string): { words: string; attributes: Attributes } {
  const trimmed = text.trimEnd();
  const start = trimmed.lastIndexOf("{");
  const isOwn = start >= 0 && trimmed.endsWith("}") && !/[\]\\]/.test(trimmed[start - 1] ?? "");
  const attributes = isOwn ? readAttributes(trimmed.slice(start)) : undefined;
  return attributes
    ? { words: trimmed.slice(0, start).trimEnd(), attributes }
    : { words: trimmed, attributes: NO_ATTRIBUTES };
}
