import { expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { fill, LOCALES, verbatim } from "@/messages/text";

function messagesIn(node, path) {
  if (typeof node !== "object" || node === null) return [];
  if (typeof node.pt === "string") return [[path, node]];
  return Object.entries(node).flatMap(([name, child]) => messagesIn(child, `${path}.${name}`));
}

const placeholders = (pattern) =>
  [...new Set([...pattern.matchAll(/(?<!(?:one|other|=\d+) )\{(\w+)[,}]/g)].map(([, name]) => name))].sort();

test("every message is well formed, with the same placeholders in both languages", () => {
  const messages = messagesIn(import.meta.glob("../../messages/**/*.ts", { eager: true }), "");
  expect(messages.length).toBeGreaterThan(100);
  for (const [path, message] of messages) {
    expect(placeholders(message.pt), path).toEqual(placeholders(message.en));
    const values = Object.fromEntries(placeholders(message.en).map((name) => [name, 2]));
    for (const locale of LOCALES) expect(renderText(fill(message, values), locale), path).toMatch(/^[^{}]+$/);
  }
});

test("users' words are never parsed as a message", () => {
  expect(renderText(verbatim("{a, plural} <b>'{'"), "en")).toBe("{a, plural} <b>'{'");
});
