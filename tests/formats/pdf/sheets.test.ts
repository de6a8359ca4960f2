import { expect, test } from "vitest";
import { METHODS } from "@/engineering/registry";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { verbatim } from "@/messages/text";
import { runExample } from "../../support/method-example";
import { overprinted, pdfText } from "../../support/pdf";
import { printedPdf } from "../../support/printed";

test.each(METHODS.map((method) => [method.id, method]))("%s prints no words over others", async (_, method) => {
  const blocks = sheetBlocks(runExample(method));
  for (const locale of ["pt-BR", "en"]) expect(await overprinted(printedPdf(blocks, locale))).toEqual([]);
});

test.each([2, 6, 16])("a table of %i columns with long names keeps them apart, and on the page", async (count) => {
  const columns = Array.from({ length: count }, (_, at) => verbatim(`Characteristic number ${at} of the specimen`));
  const cells = (name) => columns.map((_, at) => (at ? { value: 1234.5 * at, unit: "kN" } : verbatim(name)));
  const rows = [cells("Reinforced specimen ".repeat(8)), cells(`${"acceleration_".repeat(9)}.csv`), cells("")];
  const pdf = printedPdf([{ kind: "table", table: { name: "wide", title: verbatim("Wide"), columns, rows } }]);
  expect(await overprinted(pdf)).toEqual([]);
  expect(await pdfText(pdf)).toContain("Table 1");
});
