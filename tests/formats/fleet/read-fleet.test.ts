import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { elevatorKey } from "@/formats/fleet/identity";
import { readFleet } from "@/formats/fleet/read-fleet";
import { formatTaxId, parseTaxId } from "@/formats/fleet/tax-id";
import { writeFleet } from "@/formats/fleet/write-fleet";
import { problemOf } from "../../support/refused";

const read = (lines, options?) => readFleet(Buffer.from(lines.join("\r\n")), options);
const column = ({ rows }, field) => rows.map((row) => row[field]);
const places = ({ problems }) => problems.map(({ row, column }) => [row, column]);
const refusal = (bytes, options?) => readFleet(bytes, options).then(() => undefined, problemOf);
/** One column of values under `header`, beside a building and a code in the given language. */
const readColumn = (header, cells, options?, start = "Edifício;Elevador;") =>
  read([start + header, ...cells.map((cell, at) => ["Sol", `E${at}`, cell].join(start.at(-1)))], options);
const ENGLISH = "Building,Elevator,";

const BRAZILIAN = [
  "Condomínio;CNPJ;Elevador;Capacidade (kg);Velocidade (m/min);Paradas;Última inspeção",
  "Edifício São João;11.222.333/0001-81;007;1.050;37,8;12;03/04/2024",
  "Conceição;12.abc.345/01de-35;2E10;600;105;8;29/02/2024",
];
const EXPECTED = [
  {
    building: "Edifício São João",
    taxId: "11222333000181",
    code: "007",
    ratedLoad: 1050,
    speed: 0.63,
    stops: 12,
    lastInspection: "2024-04-03",
  },
  {
    building: "Conceição",
    taxId: "12ABC34501DE35",
    code: "2E10",
    ratedLoad: 600,
    speed: 1.75,
    stops: 8,
    lastInspection: "2024-02-29",
  },
];

describe("a CSV file", () => {
  test.each(["utf-8", "utf-16le", "utf-16be", "windows-1252", "macintosh", "cp850"])(
    "is read in %s",
    async (encoding) => {
      expect(await readFleet(iconv.encode(BRAZILIAN.join("\r"), encoding))).toMatchObject({
        rows: EXPECTED,
        problems: [],
      });
    },
  );

  test("keeps Windows punctuation that another code page would take for letters", async () => {
    const bytes = iconv.encode("Building,Lift\nKing’s Court – North,1", "windows-1252");
    expect(column(await readFleet(bytes), "building")).toEqual(["King’s Court – North"]);
  });

  test("reports the cell that holds a stray byte or garbled letters, and reads the rest", async () => {
    const bytes = Buffer.concat([
      Buffer.from("Prédio;Elevador\nSão João;1\nSÃ£o JosÃ©;1\nLua"),
      Buffer.of(0xe9),
      Buffer.from(";1\nSol;1"),
    ]);
    const reading = await readFleet(bytes);
    expect([column(reading, "building"), places(reading)]).toEqual([
      ["São João", "Sol"],
      [
        [3, "Prédio"],
        [4, "Prédio"],
      ],
    ]);
    expect(column(await readFleet(Buffer.from("Lift;Building\n1;Café", "latin1")), "building")).toEqual(["Café"]);
  });

  test("takes units from a row under the header", async () => {
    expect(await read(["Prédio;Elevador;Carga;Velocidade", ";;[t];m/min", "Sol;1;0,6;9"])).toMatchObject({
      rows: [{ ratedLoad: 600, speed: 0.15 }],
      problems: [],
    });
  });

  test("names its own lines past titles, line breaks in cells, repeated headers and totals", async () => {
    const reading = await read([
      "sep=;",
      "Carteira, dezembro",
      ";;",
      "Prédio;Elevador;Paradas",
      '"Torre\nAzul";1;5',
      "",
      "Zona Sul;;",
      "Prédio;Paradas;Elevador",
      "Total Tower;7;2",
      "Lua;x;3",
      "Lua;4;5;6",
      "Edifício Mar",
      "TORRE azul;5;1",
      "Total;17;4",
      "Emitido em 01/02/2025",
    ]);
    expect(reading.rows).toMatchObject([
      { line: 5, building: "Torre Azul" },
      { line: 10, code: "2", stops: 7 },
    ]);
    expect(places(reading)).toEqual([
      [11, "Paradas"],
      [12, ""],
      [13, "Elevador"],
      [14, "Elevador"],
    ]);
    expect(renderText(reading.problems[3].message, "en")).toContain("already at line 5");
  });

  test.each([
    ["CAPACIDADE [KG]", "1.050,00", "ratedLoad", 1050],
    ["Carga (t)", "1,050", "ratedLoad", 1050],
    ["Capacidade", "600 Kg (8 pessoas)", "ratedLoad", 600],
    ["Capacidade", "8 pessoas / 600kg", "ratedLoad", 600],
    ["Capacidade (pessoas)", "8", "ratedLoad", null],
    ["rated_load_lb", "1000", "ratedLoad", 453.59237],
    ["Velocidade", "60 mpm", "speed", 1],
    ["Vel. m/s", "1,750", "speed", 1.75],
    ["velocidade_m_min", "90", "speed", 1.5],
    ["Velocidade", "45", "speed", 0.75],
    ["Speed (fpm)", "200", "speed", 1.016],
    ["Nº de paradas", "12,0", "stops", 12],
    ["Nº de série", '="0012"', "serialNumber", "0012"],
    ["Data da última vistoria", "5 de março de 2024", "lastInspection", "2024-03-05"],
    ["lastInspection", "Mar 5, 2024", "lastInspection", "2024-03-05"],
    ["Últ. inspeção", "45356", "lastInspection", "2024-03-05"],
    ["Última inspeção", "5/3/24 14:30", "lastInspection", "2024-03-05"],
    ["Última inspeção (mm/dd/aaaa)", "03/05/2024", "lastInspection", "2024-03-05"],
    ["Última inspeção", "-", "lastInspection", null],
    ["Próxima inspeção", "05/03/2024", "lastInspection", null],
    ["Instalação", "01-fev-98", "installedOn", "1998-02-01"],
    ["C.N.P.J.", "360305000104", "taxId", "00360305000104"],
  ])("reads %s: %s", async (header, cell, field, value) => {
    expect(column(await readColumn(header, [cell]), field)).toEqual([value]);
  });

  test.each([
    ["Capacidade", "8"],
    ["Capacidade", "8 pessoas"],
    ["Capacidade", "600 m"],
    ["Velocidade (m/s)", "45"],
    ["Velocidade", "45/60"],
    ["Paradas", "7,5"],
    ["CNPJ", "11.222.333/0001-82"],
    ["CNPJ", "1,12223E+13"],
    ["Série", "2,00E+10"],
    ["Bairro", "#REF!"],
    ["Última inspeção", "29/02/2023"],
    ["Última inspeção", "01/01/2150"],
    ["Instalação", "1998"],
  ])("reports %s: %s", async (header, cell) => {
    const reading = await readColumn(header, [cell]);
    expect([reading.rows, places(reading)]).toEqual([[], [[2, header]]]);
  });

  test.each([
    ["dateOrder", "Last inspection", "03/04/2024", "mdy", "lastInspection", "2024-03-04"],
    ["decimal", "Capacity (kg)", "1.050", ",", "ratedLoad", 1050],
    ["speedUnit", "Speed", "9", "m/min", "speed", 0.15],
  ])("asks for the %s that it leaves open", async (question, header, cell, answer, field, value) => {
    expect(await readColumn(header, [cell], {}, ENGLISH)).toMatchObject({
      rows: [],
      questions: [question],
      problems: [{ row: 2, column: header }],
    });
    expect(column(await readColumn(header, [cell], { [question]: answer }, ENGLISH), field)).toEqual([value]);
  });

  test("settles the order of dates by its other cells, but not by one stray cell against its language", async () => {
    const dates = ["03/04/2024", "12/25/2023"];
    expect(column(await readColumn("Inspected", dates, {}, ENGLISH), "lastInspection")).toEqual([
      "2024-03-04",
      "2023-12-25",
    ]);
    expect((await readColumn("Inspeção", dates)).questions).toEqual(["dateOrder"]);
    expect(places(await readColumn("Inspeção", [...dates, "25/12/2023"]))).toEqual([[3, "Inspeção"]]);
  });

  test("takes the user's columns, with or without a header", async () => {
    for (const header of [["Onde;Qual;Quantas"], []]) {
      const lines = [...header, "Sol;1;5", "Lua;2;6"];
      expect(await read(lines)).toMatchObject({ rows: [], problems: [{ row: 1 }, { row: 1 }] });
      expect(column(await read(lines, { columns: { building: 1, code: 2, stops: 3 } }), "stops")).toEqual([5, 6]);
    }
    expect(column(await read(BRAZILIAN, { columns: { taxId: 0 } }), "taxId")).toEqual([null, null]);
    expect(await refusal(Buffer.from(BRAZILIAN.join("\n")), { columns: { code: 9 } })).toMatchObject({
      field: "columns.code",
    });
  });

  test("tells elevators apart by tax id, or else by name", async () => {
    const reading = await read([
      "Prédio;CNPJ;Elevador",
      "Sol;11222333000181;A",
      "Sol;191;A",
      "Ed. Sol;11.222.333/0001-81;a",
      "SOL;;A",
      "Lua;;A",
      "Lua;360305000104;A",
    ]);
    expect(column(reading, "line")).toEqual([2, 3, 6]);
    expect(elevatorKey({ building: " São  JOÃO", taxId: null, code: "E-007" })).toEqual({
      building: "sao joao",
      code: "e-007",
    });
  });
});

describe("a workbook", () => {
  const words = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const figure = (at, value, style = 0) => `<c r="${at}" s="${style}"><f>1+1</f><v>${value}</v></c>`;
  const header = `<row r="3">${["Condomínio", "Elevador", "CNPJ", "Velocidade", "Última inspeção"].map((name, at) => words(`${"ABCDE"[at]}3`, name)).join("")}</row>`;
  const sheet = (rows, after = "") => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;
  function workbook(sheets, properties = "") {
    const names = Object.keys(sheets);
    const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
    const parts = {
      "xl/workbook.xml": `<workbook>${properties}<sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"${name === "Old" ? ' state="hidden"' : ""}/>`).join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${link("a", "styles", "styles.xml")}${link("b", "sharedStrings", "/xl/strings.xml")}${names.map((name) => link(name, "worksheet", `${name}.xml`)).join("")}</Relationships>`,
      "xl/strings.xml": '<sst><si><r><t xml:space="preserve">Sol &amp; </t></r><r><t>Mar</t></r></si></sst>',
      "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0&quot; m/min&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 164, 14, 165, 11].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
      ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, sheets[name]])),
    };
    return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
  }
  const north = sheet(
    `${header}<row r="4"><c r="A4" t="s"><v>0</v></c>${figure("B4", 7, 1)}${figure("C4", 360305000104)}${figure("D4", 9, 3)}${figure("E4", 43890.75, 2)}</row><row r="5">${figure("B5", 1008, 1)}${figure("D5", 1.125)}</row>`,
    '<mergeCells><mergeCell ref="A4:A5"/></mergeCells>',
  );

  test("gives typed, formatted and merged cells from each visible sheet of elevators", async () => {
    const south = sheet(
      `${header}<row r="9">${words("A9", "Lua")}${figure("B9", 2e10, 4)}</row><row r="10">${words("A10", "Lua")}${words("B10", "2E10")}</row>`,
    );
    const reading = await readFleet(
      workbook({
        Cover: sheet(`<row r="1">${words("A1", "Carteira")}</row><row r="2">${words("A2", "2025")}</row>`),
        North: north,
        Old: north,
        South: south,
      }),
    );
    expect(reading.rows).toMatchObject([
      {
        line: 4,
        building: "Sol & Mar",
        code: "007",
        taxId: "00360305000104",
        speed: 0.15,
        lastInspection: "2020-02-29",
      },
      { line: 5, building: "Sol & Mar", code: "1008", speed: 1.125 },
      { line: 10, code: "2E10" },
    ]);
    expect(places(reading)).toEqual([[9, "Elevador"]]);
    expect(renderText(reading.problems[0].message, "en")).toMatch(/^Sheet “South”: .*2\.00E\+10/);
  });

  test("counts days from 1904 when it says so", async () => {
    const { rows } = await readFleet(workbook({ North: north }, '<workbookPr date1904="1"/>'));
    expect(rows[0].lastInspection).toBe("2024-03-01");
  });

  test("is refused when cut short or too large unpacked, as are other files", async () => {
    const huge = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(101 * 2 ** 20) }, { level: 1 }));
    const files = [
      [workbook({ North: north }).subarray(0, 300), "damaged"],
      [huge, "100 MB"],
      [Buffer.from("d0cf11e0a1b11ae1", "hex"), "xls"],
      [Buffer.from(zipSync({ "content.xml": strToU8("<a/>") })), "neither xlsx nor CSV"],
      [Buffer.alloc(0), "no rows"],
      [Buffer.from('Prédio;Elevador\n"Sol;1\nLua;2'), "line 2"],
    ];
    for (const [bytes, cause] of files)
      expect(await refusal(bytes)).toEqual({ field: "file", message: expect.stringContaining(cause) });
  });
});

test("tax ids are checked, and formatted", () => {
  expect(["12.ABC.345/01DE-35", "191", "529.982.247-25"].map((id) => formatTaxId(parseTaxId(id)))).toEqual([
    "12.ABC.345/01DE-35",
    "00.000.000/0001-91",
    "529.982.247-25",
  ]);
  for (const id of ["12ABC34501DE36", "00000000000000", "0", "", "111.111.111-11", "0.360.305/0001-04"])
    expect(parseTaxId(id)).toBeUndefined();
});

describe.each(["csv", "xlsx"])("an export as %s", (format) => {
  const words = fc.oneof(
    fc.constantFrom(
      "=1+1",
      "@SUM(A1)",
      "+55",
      "-2+3",
      "'=x",
      "'007",
      '="7"',
      "007",
      "2E10",
      'a;b,"c"',
      'a; "b"; c',
      "<Ação & Cia>",
      "_x0041_",
      "Total Tower",
      "Edifício",
      "Elevador",
    ),
    fc.stringMatching(/^[\w'=+@"][\w'=+@";,|.]{0,8}$/),
  );
  const date = fc
    .date({ min: new Date("1950-01-01"), max: new Date("2025-01-01"), noInvalidDate: true })
    .map((day) => day.toISOString().slice(0, 10));
  const optional = (values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fc.option(value)]));
  const row = fc.record({
    building: words,
    code: words,
    ...optional({
      taxId: fc.constantFrom("00360305000104", "12ABC34501DE35", "52998224725"),
      address: words,
      district: words,
      manufacturer: words,
      serialNumber: words,
      ratedLoad: fc.integer({ min: 30_000, max: 5e6 }).map((grams) => grams / 1000),
      speed: fc.integer({ min: 100, max: 9000 }).map((mm) => mm / 1000),
      stops: fc.integer({ min: 2, max: 200 }),
      installedOn: date,
      lastInspection: date,
      contractStart: date,
      contractEnd: fc.constant("2031-02-03"),
    }),
  });

  test("reads back as the same rows, and holds no formula", () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(row, { minLength: 1, maxLength: 5, selector: ({ code }) => code.toLowerCase() }),
        fc.constantFrom("pt-BR", "en"),
        async (rows, locale) => {
          const bytes = await writeFleet(rows, format, locale);
          expect(await readFleet(bytes)).toMatchObject({
            problems: [],
            rows: rows.map((one, at) => ({ ...one, line: at + 2 })),
          });
          if (format === "xlsx")
            expect(Buffer.from(unzipSync(bytes)["xl/worksheets/sheet1.xml"]).toString()).not.toMatch(/<f[ >]/);
          else
            expect(
              Papa.parse(bytes.toString(), { delimiter: locale === "en" ? "," : ";" })
                .data.flat()
                .filter((cell) => /^[=+\-@]/.test(cell)),
            ).toEqual([]);
        },
      ),
    ));
});
