// npx tsx bench/report.ts: reading, typing into and printing a report of 100 pages, and input that is meant to hurt.
import { isSame } from "@/engineering/report/same";
import { createReportParser, parseReport } from "@/formats/report/parse-report";
import { reportSettings, type ReportSource } from "@/formats/report/source";
import { typesetReport } from "@/server/documents/pdf/report";

const SECTIONS = 100;
const KEYSTROKES = 100;

function section(at: number): string {
  const prose = (part: number): string =>
    `O trecho ${at}.${part} verifica o *eixo* com $\\sigma_{${part}} = ${at}$ MPa, como na [@eq:e${at}] e em [@w${at}, p. 3]. ` +
    "A carga alternada vem da corrente, e o mancal mais próximo recebe a maior parte dela. ".repeat(4);
  const table = `| Peça | Carga |\n|---|--:|\n${`| Eixo ${at} | 12,5 |\n`.repeat(5)}\n: Cargas {#tbl:t${at}}`;
  const equation = `$$n = \\frac{S_e}{\\sqrt{\\sigma^2 + ${at}\\tau^2}}$$ {#eq:e${at}}`;
  return [
    `## Parte ${at}`,
    prose(1),
    prose(2),
    equation,
    prose(3),
    table,
    `${prose(4)}^[Nota ${at}.]`,
    "- um\n- dois",
    prose(5),
  ].join("\n\n");
}

const numbers = Array.from({ length: SECTIONS }, (_, at) => at);
const markdown = `# Relatório\n\nInício\n\n${numbers.map(section).join("\n\n")}`;
const bibliography = numbers
  .map((at) => `@book{w${at}, author={Autor Exemplo${at}}, title={Obra}, year=2020}`)
  .join("\n");

function sourceOf(text: string): ReportSource {
  return { markdown: text, bibliography, settings: reportSettings.parse({}), pictures: {}, cited: {} };
}

/** In milliseconds. */
function timed(work: () => unknown): { wall: number; cpu: number } {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(cpu);
  return { wall: Math.round(performance.now() - start), cpu: Math.round((user + system) / 1e3) };
}

const read = createReportParser();
const results = { "first reading": timed(() => read(sourceOf(markdown))) };
let report = read(sourceOf(markdown));
// With the comparison by which the view skips the blocks that only moved.
const keystrokes = Array.from({ length: KEYSTROKES }, (_, count) =>
  timed(() => {
    const { nodes } = report;
    report = read(sourceOf(markdown.replace("Início", `Início ${"a".repeat(count + 1)}`)));
    return report.nodes.filter((node, at) => !isSame(nodes[at], node, node.from - nodes[at].from));
  }),
).sort((one, other) => one.cpu - other.cpu);
let pages = 0;
const pdf = timed(() => ({ pages } = typesetReport({ report, title: "Bench" })));
console.log(`${markdown.length} characters, ${pages} pages`);
console.table({
  ...results,
  "keystroke, median": keystrokes[KEYSTROKES / 2],
  "keystroke, 95 %": keystrokes[0.95 * KEYSTROKES],
  pdf,
});

const HOSTILE = [
  "[",
  "*a ",
  "> ",
  "- ",
  "$a ",
  "`a`` ",
  "^a",
  "\\(",
  "\\a{",
  "<!--",
  " ",
  "a",
  "{",
  "@a ",
  '"',
  "|",
  "-",
  "|a|\n|-|\n",
  "$$\n",
  "-- --\na\n\n",
  "+-+\n",
  "::: {live=a}\n",
  "$\\def\\a{\\a\\a}\\a$\n\n",
];
const worst = HOSTILE.map((unit) => ({
  unit,
  ...timed(() => parseReport(sourceOf(`${unit.repeat(200_000 / unit.length)}.`))),
}));
console.log("The slowest of 200,000 characters of one repeated mark:");
console.table(worst.sort((one, other) => other.cpu - one.cpu).slice(0, 4));
