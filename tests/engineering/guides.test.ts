import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const [GUIDES, MESSAGES] = ["docs/guides", "messages"].map((folder) => join(import.meta.dirname, "../..", folder));
const messages = readdirSync(MESSAGES)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => readFileSync(join(MESSAGES, file), "utf8"))
  .join("");

test.each(readdirSync(GUIDES))("what %s puts in bold is a label of the interface, in its language", (file) => {
  const guide = readFileSync(join(GUIDES, file), "utf8").replace(/\s+/g, " ");
  const quoted = (label) => (guide.startsWith("# Guia") ? `["${label}", ` : `, "${label}"]`);
  const labels = [...guide.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
  expect(labels.length).toBeGreaterThan(10);
  expect(labels.filter((label) => !messages.includes(quoted(label)))).toEqual([]);
});
