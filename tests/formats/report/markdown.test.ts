import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inlinesOf, nodesOf, plainText } from "@/engineering/report/read-tree";
import { isSame } from "@/engineering/report/same";
import { liveMarks, writeLiveMark } from "@/formats/report/live-marks";
import { createReportParser, parseReport } from "@/formats/report/parse-report";
import { reportSettings } from "@/formats/report/source";
import { EXAMPLE, reportOf, sourceOf, warningsOf } from "../../support/report";

const words = (content) => plainText(content, "pt-BR").replaceAll("\u00a0", " ");
const shown = (markdown, more) =>
  nodesOf(reportOf(markdown, more))
    .map((node) => node.text ?? words(inlinesOf(node)))
    .join("\n");
const cells = ({ head, rows }) => [...head, ...rows].map((row) => row.map(({ content }) => words(content)));
const example = reportOf(EXAMPLE.markdown);

describe("the example", () => {
  test("has its cover, outline and labels, and lacks only its picture", () => {
    expect(example.meta).toMatchObject({
      title: "Guincho de bancada: um exemplo",
      date: "2026",
      authors: ["Equipe de exemplo"],
    });
    expect(example.outline.map(({ number, text }) => [number, text])).toEqual([
      ["1", "Introdução"],
      ["1.1", "Cálculo"],
      [undefined, "Referências"],
    ]);
    expect(example.labels.map(({ id, number }) => `${id} ${number}`).join()).toBe(
      "sec:intro 1,fig:eixo 1,sec:calculo 1.1,eq:goodman 1,tbl:cargas 1,tbl:grade 3,tbl:viva 4,fig:viva 2",
    );
    expect(warningsOf(example)).toEqual(["29: The picture imagens/seção do eixo.png was not found."]);
    expect(JSON.parse(JSON.stringify(example))).toStrictEqual(example);
  });

  test("resolves citations and cross-references", () => {
    const text = words(example.nodes[1].content);
    expect(text).toContain(
      "Instituto de Exemplos (1999) e a prática usual (ver Conceição Filho; Exemplo, 2011, p. 12; Um et al., 2020)",
    );
    expect(text).toContain("Veja a figura 1, as Tabelas 1 e 3 e a Equação 1, na Seção 1.1.");
    expect(text).toContain('1/2" e custa R$ 10,00 ou R$ 12,00 – “sem frete”');
    expect(
      example.references.map(({ parts }) =>
        parts
          .map((part) => part.text)
          .join("")
          .trim(),
      ),
    ).toEqual([
      "CONCEIÇÃO FILHO, João da; EXEMPLO, Ana. Eixos de Aço: um exemplo. 2. ed. São Paulo: Editora Exemplo, 2011.",
      "INSTITUTO DE EXEMPLOS. Norma 1. 1999.",
      "UM, A.; DOIS, B.; TRÊS, C.; QUATRO, D. Fadiga. Revista Exemplo, v. 3, n. 2, p. 10-20, 2020. Disponível em: https://example.org/a_b. Acesso em: 5 mar. 2024.",
    ]);
  });

  test("reads pipe, simple and grid tables", () => {
    const [pipe, simple, grid] = example.nodes.filter(({ kind }) => kind === "table");
    expect(cells(pipe)).toEqual([
      ["Carga", "Valor (N)"],
      ["Radial |F|", "1260,9"],
      ["Axial", "1,28"],
    ]);
    expect([simple.align, cells(simple)[2], words(simple.caption)]).toEqual([
      ["right", "left", "center"],
      ["123", "latão", "não"],
      "Tabela simples",
    ]);
    expect(cells(grid)).toEqual([
      ["Peça", "Observação"],
      ["Mancal", "• lubrificar • medir a folga"],
      ["Uma célula sobre as duas"],
    ]);
    expect(cells(reportOf(EXAMPLE.markdown.normalize("NFD")).nodes.findLast(({ kind }) => kind === "table"))).toEqual(
      cells(grid).map((row) => row.map((cell) => cell.normalize("NFD"))),
    );
  });
});

test("a multiline table joins each row's lines", () => {
  const [table] = reportOf("-----------\nA     B\n----- -----\num    1\ndois\n\ntrês  3\n-----------\n").nodes;
  expect(cells(table)).toEqual([
    ["A", "B"],
    ["um dois", "1"],
    ["três", "3"],
  ]);
});

test("a cell past the last column is kept, with a warning", () => {
  const report = reportOf("| a |\n|---|\n| 1 | 2 |");
  expect([cells(report.nodes[0])[1], report.warnings[0].line]).toEqual([["1", "2"], 3]);
});

test("numbered citations count in the order of reading, footnotes included", () => {
  const settings = reportSettings.parse({ citationStyle: "numbered" });
  expect(shown("[^n]: Em [@livro].\n\nA [@norma][^n] e [@artigo; @norma].", { settings })).toBe(
    "A [1] e [3, 1].\nEm [2].",
  );
});

test("two works of one author and year get letters, and a broken entry spoils no other", () => {
  const bibliography =
    "@book{b, author={A Um}, title={B}, year=2000}\n@book{x, title={open\n@book{a, author={A Um}, title={A}, year=2000}";
  expect(shown("[@b; @a]", { bibliography })).toBe("(Um, 2000b; Um, 2000a)");
  expect(warningsOf(reportOf("", { bibliography }))).toEqual([expect.stringContaining("line 2 of the bibliography")]);
});

test.each([
  ["[@fig:x]", "Figura x?", "Nothing has the label fig:x"],
  ["[@nobody]", "(nobody?)", "not in the bibliography"],
  ["$\\frac{1}$", "[fórmula com erro]", "has an error"],
  ["$$\\frac{1}{2}", "[fórmula com erro]", "never closed"],
  ["a[^x]", "a[nota não encontrada]", "never written"],
  ["a {#fig:x}", "a", "not beside a figure"],
  ["[5]{live=constructor}", "5 [sem vínculo com evidência]", "not linked"],
  ["![a](../b.png)", "a", "outside the document"],
])("%s gives a placeholder and a warning with its line", (markdown, text, warning) => {
  expect(shown(`\n\n${markdown}`)).toBe(text);
  expect(warningsOf(reportOf(`\n\n${markdown}`))).toEqual([expect.stringMatching(new RegExp(`^3: .*${warning}`))]);
});

test.each([
  '<script id="a">alert("b")</script>',
  "a@b.com e C:\\dados\\eixo",
  "de $5 a $10",
  "x[0] e [1]",
  "2 * 3 * 4 e a_b_c",
  "10 m/s^2 e ~5 mm",
])("%s stays text", (markdown) => {
  expect(shown(markdown)).toBe(markdown);
});

test("a link cannot run a script", () => {
  expect(
    reportOf("[a](javascript:alert(1)) [b][c]\n\n[c]: file:///x").nodes[0].content.filter(({ href }) => href),
  ).toEqual([]);
});

describe("live marks", () => {
  test("show the evidence, never what was typed", () => {
    expect(shown("[5]{live=factor}")).toBe("1,28");
    expect(example.liveKeys).toEqual(["factor", "check", "table", "plot"]);
  });

  test("are found everywhere but in code", () => {
    const marks = liveMarks(EXAMPLE.markdown).map(({ from, to, block }) => [EXAMPLE.markdown.slice(from, to), block]);
    expect(marks).toEqual([
      ["[9,99]{live=factor}", false],
      ["[?]{live=check}", false],
      ["[0]{live=factor}", false],
      [writeLiveMark({ key: "table", block: true, label: "tbl:viva", text: "Uma tabela citada" }), true],
      [writeLiveMark({ key: "plot", block: true, label: "fig:viva" }), true],
    ]);
  });

  test("read back whatever their text", () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        const mark = writeLiveMark({ key: "k", text });
        expect(liveMarks(`a ${mark} b`)).toEqual([{ key: "k", from: 2, to: 2 + mark.length, block: false }]);
      }),
    );
  });
});

describe("while typing", () => {
  const typed = fc.constantFrom(
    "a",
    "\n",
    "\n\n",
    "$",
    "$$",
    "*",
    "[",
    "]",
    "```",
    ":::",
    "|",
    "# ",
    "- ",
    "> ",
    "---",
    "@livro",
    "^[",
    "    ",
    "{#fig:eixo}",
    "\\",
    "",
  );
  const edits = fc.array(fc.record({ at: fc.nat(EXAMPLE.markdown.length), cut: fc.nat(12), text: typed }), {
    minLength: 1,
    maxLength: 5,
  });

  test("the result is that of a fresh parse, and every run lies on its source", () => {
    const read = createReportParser();
    fc.assert(
      fc.property(edits, (changes) => {
        let { markdown } = EXAMPLE;
        for (const { at, cut, text } of changes)
          read(sourceOf((markdown = markdown.slice(0, at) + text + markdown.slice(at + cut))));
        const report = read(sourceOf(markdown));
        expect(JSON.stringify(report)).toBe(JSON.stringify(parseReport(sourceOf(markdown))));
        const astray = nodesOf(report).flatMap((node) =>
          inlinesOf(node).filter((run) => {
            const source = markdown.slice(run.from, run.to);
            const isExact = run.kind === "text" && run.text.length === source.length && !source.includes("@");
            const letters = (text) => text.replace(/[^\p{L}\d]/gu, " ");
            return run.from < node.from || run.to > node.to || (isExact && letters(run.text) !== letters(source));
          }),
        );
        expect(astray).toEqual([]);
      }),
    );
  });

  test("a node before the change is the same object, and one after it only moves", () => {
    const read = createReportParser();
    const [before, after] = ["um\n\ndois\n\n$x$ *três*", "um\n\ndois\n!\n\n$x$ *três*"].map(
      (markdown) => read(sourceOf(markdown)).nodes,
    );
    expect(after[0]).toBe(before[0]);
    expect([isSame(before[1], after[1], 0), isSame(before[2], after[2], 2), isSame(before[2], after[2], 1)]).toEqual([
      false,
      true,
      false,
    ]);
  });
});

test.each([
  ["quotations", `${">".repeat(50_000)} a`, "nested"],
  ["lists", `${"- ".repeat(50_000)}a`, "nested"],
  ["brackets", `${"[".repeat(900)}a${"]".repeat(900)}`, "nested"],
  ["emphasis", "*a ".repeat(50_000), "formatting marks"],
  ["rows", `|a|\n|-|\n${"|1|\n".repeat(2001)}`, "2,000 rows|2000 rows"],
  ["lines", "\n".repeat(50_000), "the rest was left out"],
  ["a macro that doubles", "$\\def\\a#1{\\a{#1#1}}\\a x$", "never end"],
  ["a macro that loops", "\\newcommand{\\a}{\\a}\n\n$\\a$", "never end"],
  ["columns of a formula", "$$\\begin{alignedat}{999999999}a\\end{alignedat}$$", "never end"],
])("too much is cut, with a warning: %s", (_, markdown, warning) => {
  expect(warningsOf(reportOf(markdown)).join()).toMatch(new RegExp(warning));
});

test("a heading, figure and table in LaTeX are read as Markdown's", () => {
  const report = reportOf(String.raw`\section{Um}

\begin{figure}[h]
  \centering

  \includegraphics[width=0.5\textwidth]{a.png}
  \caption{Eixo}\label{fig:a}
  Fonte: exemplo.
\end{figure}
\begin{table}
\caption{Cargas}\label{tab:a}
\begin{tabular}{|l|r|} \hline
\textbf{A} & B \\ \hline
\multicolumn{2}{c}{5 \%} \\
\end{tabular}
\end{table}

Figura~\ref{fig:a} e tabela \ref{tab:a}.`);
  const [heading, figure, source, table, text] = report.nodes;
  expect([heading.number, figure.picture.width, words(source.content)]).toEqual([
    "1",
    { value: 50, unit: "%" },
    "Fonte: exemplo.",
  ]);
  expect([table.align, cells(table), words(text.content)]).toEqual([
    ["left", "right"],
    [["A", "B"], ["5 %"]],
    "Figura 1 e tabela 1.",
  ]);
  expect(warningsOf(report)).toEqual(["3: The picture a.png was not found."]);
});
