import { strFromU8, unzipSync } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { reportDocx } from "@/server/documents/docx/report-docx";
import { typesetReport } from "@/server/documents/pdf/report";
import { picturesIn } from "@/server/documents/pdf/typeset";
import { changed } from "../../support/machine-sheets";
import { pdfText } from "../../support/pdf";
import { printedText } from "../../support/printed";
import { EXAMPLE, PICTURE_PATH, reportOf, warningsOf } from "../../support/report";

const png = await sharp({ create: { width: 60, height: 20, channels: 3, background: "grey" } })
  .png()
  .toBuffer();
const report = reportOf(EXAMPLE.markdown, {
  pictures: { [PICTURE_PATH]: { fileId: "f", sha256: "ab", width: 60, height: 20, type: "png" } },
});
const printed = {
  report,
  title: "x",
  appendix: sheetBlocks(changed("shaft.design")),
  pictures: new Map([["ab", png]]),
};
const typeset = (markdown) => typesetReport({ report: reportOf(markdown), title: "x" });

test.each(["abnt", "plain"])("the %s layout prints every part, and no raw mark", async (layout) => {
  const { pdf, warnings } = typesetReport({ ...printed, report: { ...report, meta: { ...report.meta, layout } } });
  const text = await pdfText(pdf);
  for (const part of [
    "Guincho de bancada",
    "Figura 2 – Momento",
    "Tabela 4 – Uma tabela citada",
    "322,2 N",
    "O fator é 1,28",
    "Uma nota longa",
    "CONCEIÇÃO FILHO",
    "Memória de cálculo",
    "<b>html</b>",
    '#eval("1+1")',
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/\[@|\{#|\$\$|\\frac|9,99|não encontrada/);
  expect(warnings).toEqual([]);
});

test("a revision keeps its standing, in the report's language", async () => {
  const blocks = [{ kind: "report", report }];
  expect(picturesIn({ blocks, team: {} })).toEqual(["ab"]);
  expect(await printedText(blocks, "en")).toMatch(/Emitido por Author.*SHA-256 0000.*Imagem não encontrada/);
});

test("TeX runs no Typst code", async () => {
  const { pdf, warnings } = typeset(
    '$\\text{"); \\#panic("x") \\#read("parts.typ")}$ $\\#panic()$ $\\operatorname{\\#panic()}$',
  );
  expect(await pdfText(pdf)).toContain('#read("parts.typ")');
  expect(warnings).toEqual([]);
});

test("odd formulas and nesting are all typeset", () => {
  const formulas =
    String.raw`{}^{14}C x^{} \frac{}{} \left.x\right| \left(a\middle|b\right) \xrightarrow[a]{b} \not= \not\in \widehat{ab} \color{red}x \rule{1em}{1em} \hat{} \cancel{x} \phantom{x} \begin{matrix}\end{matrix} \begin{array}{l|r}a&b\\c\end{array} a\\b \operatorname*{max}_x \mathcal{L}\boldsymbol{\sigma} ação \substack{a\\b} \bigl(x\bigr) \overset{a}{=} \sqrt{} a\!b \mathrm{kg/m^3} \pmod{2} a\tag{3}`.split(
      " ",
    );
  const deep = `${"\\frac{1}{1+".repeat(11)}x${"}".repeat(11)}`;
  const nested = `${"> ".repeat(7)}a^[$${deep}$]\n\n${"- ".repeat(7)}$${deep}$\n\n# a[^n] [b](#none)\n\n|a[^n]|\n|-|\n\n[^n]:\n    # c\n\n    \\newpage`;
  expect(warningsOf(typeset([...formulas.map((tex) => `$$${tex}$$`), nested].join("\n\n")))).toEqual([]);
});

test("a formula that cannot be typeset costs only itself", async () => {
  const faulty = reportOf("um $a$\n\ndois $b$");
  faulty.nodes[1].content[1].tex = "\\frac";
  const result = typesetReport({ report: faulty, title: "x" });
  expect(warningsOf(result)).toEqual(["3: The formula could not be typeset in the PDF."]);
  expect(await pdfText(result.pdf)).toMatch(/um 𝑎 dois \[fórmula com erro\]/);
});

test("the .docx has Word's own headings, tables, pictures, footnotes and equations", async () => {
  const files = unzipSync(await reportDocx(printed));
  const xml = strFromU8(files["word/document.xml"]);
  for (const part of [
    'w:val="Heading2"',
    "<w:tblHeader",
    '<w:gridSpan w:val="2"',
    "<w:footnoteReference",
    "<m:oMathPara>",
    "<m:nary>",
    "&lt;b&gt;html",
    ">1,28<",
    "Apêndice",
  ])
    expect(xml).toContain(part);
  expect(strFromU8(files["word/footnotes.xml"])).toContain("Com um segundo parágrafo.");
  expect(Object.values(files).some((bytes) => png.equals(bytes))).toBe(true);
  const bookmarks = [...xml.matchAll(/w:bookmarkStart [^>]*w:id="(\d+)"/g)].map(([, id]) => id);
  expect(new Set(bookmarks).size).toBe(bookmarks.length);
});
