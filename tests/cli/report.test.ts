import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { pdfText } from "../support/pdf";
import { prumo, scratchFolder } from "../support/prumo";
import { EXAMPLE } from "../support/report";

const outer = scratchFolder();
const inside = (...path) => join(outer, "report", ...path);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';
mkdirSync(inside("Imagens"), { recursive: true });
afterAll(() => rmSync(outer, { recursive: true }));

test("prumo report takes pictures and the bibliography from the report's folder, and nothing from outside it", async () => {
  writeFileSync(join(outer, "outside.svg"), SVG);
  writeFileSync(inside("Imagens", "seção 1.SVG".normalize("NFD")), SVG);
  writeFileSync(inside("broken.png"), "no picture");
  writeFileSync(inside("works.bib"), EXAMPLE.bibliography);
  symlinkSync(join(outer, "outside.svg"), inside("link.svg"));
  symlinkSync(outer, inside("up"));
  const paths = [
    "./imagens/seção%201.svg",
    "link.svg",
    "up/outside.svg",
    "../outside.svg",
    join(outer, "outside.svg"),
    "broken.png",
  ];
  writeFileSync(inside("a.md"), `${paths.map((path) => `![a](${path})`).join("\n")}\n\n[@norma]`);

  const { json } = prumo(["report", inside("a.md"), "--pdf", inside("a.pdf"), "--layout", "plain", "--json"]);
  const kinds = json.warnings.map(
    ({ line, message }) => `${line} ${/not found|lies outside|not be used/.exec(message)}`,
  );
  expect([json.pages, kinds]).toEqual([
    3,
    ["2 not found", "3 not found", "4 lies outside", "5 lies outside", "6 not be used"],
  ]);
  expect(await pdfText(readFileSync(inside("a.pdf")))).toContain("(Instituto de Exemplos, 1999)");
});

test.each([
  ["file", ["--pdf", inside("b.pdf")]],
  ["pdf", ["--pdf", inside("none.md")]],
  ["layout", ["--pdf", inside("b.pdf"), "--layout", "x"]],
])("a bad %s is refused", (field, flags) => {
  const { status, json } = prumo(["report", inside("none.md"), ...flags, "--json"]);
  expect([status, json.error.field]).toEqual([2, field]);
});
