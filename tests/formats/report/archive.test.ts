import { strFromU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import sharp from "sharp";
import { expect, test } from "vitest";
import { preparePicture } from "@/formats/report/prepare-picture";
import { readReportArchive } from "@/formats/report/read-archive";
import { writeReportArchive } from "@/formats/report/write-archive";
import { problemOf, refusedAt } from "../../support/refused";
import { EXAMPLE, PICTURE_PATH, reportOf, sourceOf } from "../../support/report";

const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))),
  );
const TEXT = "# Seção\n\nAço é “útil”.\n";

test.each([
  ["BOM and CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", iconv.encode(TEXT, "utf-16le", { addBOM: true })],
  ["Windows-1252", iconv.encode(TEXT, "windows-1252")],
  ["decomposed accents", Buffer.from(TEXT.normalize("NFD"))],
])("a file with %s reads as a clean one", (_, bytes) => {
  expect(readReportArchive("a.md", bytes).markdown).toBe(TEXT);
});

test("a zip from a Mac is read from its folder, and nothing from outside it", () => {
  const files = {
    "r/README.md": "x".repeat(99),
    "r/a.md": TEXT,
    "r/a.bib": "@a",
    [`r/${PICTURE_PATH.normalize("NFD")}`]: "p",
    "__MACOSX/r/._a.md": "x",
    "r/../b.png": "x",
  };
  const { markdown, bibliography, pictures } = readReportArchive("a.zip", zipOf(files));
  expect([markdown, bibliography, pictures.map(({ path }) => path)]).toEqual([TEXT, "@a", [PICTURE_PATH]]);
});

test.each(["cp850", "latin1"])("a name in %s finds its picture", (encoding) => {
  const zip = zipOf({ "a.md": "![](seção.png)", "seXXo.png": "p" }).toString("latin1");
  const bytes = Buffer.from(zip.replaceAll("seXXo", iconv.encode("seção", encoding).toString("latin1")), "latin1");
  expect(readReportArchive("a.zip", bytes).pictures[0].path).toBe("seção.png");
});

test("an archive that cannot serve is refused, with the reason", () => {
  const reason = (bytes) => refusedAt(() => readReportArchive("a", bytes)).message;
  const huge = zipOf({ "a.md": TEXT });
  huge.writeUInt32LE(400 * 2 ** 20, 22);
  expect(reason(huge)).toMatch(/more than 300 MB/);
  expect(reason(zipOf(Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [at, ""]))))).toMatch(
    /more than 2,?000 files/,
  );
  expect(reason(zipOf({ "[Content_Types].xml": "" }))).toMatch(/Word/);
  expect(reason(zipOf({ "a.md": TEXT }).subarray(0, 40))).toMatch(/incomplete/);
  expect(reason(Buffer.from("%PDF-1.7"))).toMatch(/not text/);
  expect(reason(Buffer.from(" \n"))).toMatch(/empty/);
});

test("an export holds the true values and the evidence, and reads back as the same report", () => {
  const pictures = [{ path: PICTURE_PATH, bytes: Buffer.from("p") }];
  const zip = writeReportArchive({
    ...sourceOf(EXAMPLE.markdown),
    pictures,
    extras: [{ path: "threads.md", bytes: Buffer.alloc(9999, "x") }],
  });
  const { markdown, bibliography, pictures: read } = readReportArchive("a.zip", zip);
  expect(markdown).toContain("O fator é [1,28]{live=factor}");
  expect(markdown).toContain("| A \\| B | 322,2\u00a0N |\n\n: Uma tabela citada {#tbl:viva}");
  expect(markdown).toContain("![Momento](evidence/figure-1.svg){#fig:viva}");
  expect(strFromU8(unzipSync(zip)["evidence/figure-1.svg"])).toMatch(/^<svg/);
  expect([bibliography, read[0]]).toEqual([EXAMPLE.bibliography, pictures[0]]);
  const placeless = (text) =>
    JSON.stringify(reportOf(text), (name, value) => (["from", "to", "line"].includes(name) ? undefined : value));
  expect(placeless(markdown)).toBe(placeless(EXAMPLE.markdown));
});

const svg = (inside) => Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${inside}</svg>`);

test.each([
  ["jpeg", "jpg"],
  ["png", "png"],
  ["webp", "png"],
  ["gif", "png"],
])("a %s becomes a %s of its size", async (format, type) => {
  expect(await preparePicture(await sharp(svg("")).toFormat(format).toBuffer())).toMatchObject({
    type,
    width: 40,
    height: 20,
  });
});

test("an SVG is drawn, unless it needs another file", async () => {
  expect(await preparePicture(svg('<rect width="9" height="9"/>'))).toMatchObject({
    type: "png",
    width: 120,
    height: 60,
  });
  expect((await preparePicture(svg('<image href="other.png"/>')).catch(problemOf)).message).toMatch(/other files/);
});
