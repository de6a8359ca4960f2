import { expect, test } from "vitest";
import { line } from "@/engineering/figures/drawing";
import { fromDraft, toDraft } from "@/engineering/method/draft";
import { group, list, positive, recording } from "@/engineering/method/fields";
import { defineMethod } from "@/engineering/method/method";
import { recordingsIn } from "@/engineering/method/recordings";
import { verbatim } from "@/messages/text";
import { refusedAt } from "../support/refused";

const label = verbatim("x");
const method = defineMethod({
  ...{ id: "test.count", version: 1, title: label, summary: label, labels: { steps: {}, checks: {} } },
  input: group(label, {
    file: recording(label),
    others: list(label, recording(label), { max: 9 }).optional(),
    size: positive(label, "m").prefault("2 m"),
  }),
  example: { file: "id-1", others: ["id-2", "id-1"] },
  compute: ({ file, others }, sheet) =>
    sheet.value(
      "channels",
      [file, ...others].map((one) => one.channels.length),
    ),
  sketch: ({ size }) => [{ name: "bar", title: label, shapes: [line([0, 0], [size, 0])] }],
});
const loaded = new Map([
  ["id-1", { name: "first.wav", channels: [{}] }],
  ["id-2", { name: "second.wav", channels: [{}, {}], warnings: [label] }],
]);

test("recordings are found inside lists, and in input that is not valid", () => {
  expect(recordingsIn(method.field, { file: "a", others: [3, "b", null] })).toEqual([
    { path: "file", reference: "a" },
    { path: "others.1", reference: "b" },
  ]);
  expect(recordingsIn(method.field, null)).toEqual([]);
});

test("a sheet shows a recording's name and its reader's warnings, never its reference", () => {
  const sheet = method.run(method.example, undefined, undefined, loaded);
  expect(sheet.values.channels).toEqual([1, 2, 1]);
  expect(sheet.inputs.slice(0, 3).map(({ value }) => value)).toEqual(["first.wav", "second.wav", "first.wav"]);
  expect(sheet.warnings).toEqual([{ field: "others.0", text: label }]);
  expect(JSON.stringify(sheet)).not.toContain("id-");
});

test("a recording that was not loaded is refused at its field", () => {
  expect(refusedAt(() => method.run({ file: "id-1", others: ["id-3"] }, undefined, undefined, loaded)).field).toBe(
    "others.0",
  );
});

test("references pass through the form unchanged", () => {
  expect(fromDraft(method.field, toDraft(method.field, method.example, "en"), "en")).toMatchObject(method.example);
});

test("a sketch validates, and needs no recording", () => {
  expect(method.sketch({ file: "a", size: "30 cm" })[0].shapes[0].points[1]).toEqual([0.3, 0]);
  expect(refusedAt(() => method.sketch({ file: "a", size: -1 })).field).toBe("size");
});
