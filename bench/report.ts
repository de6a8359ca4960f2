// npx tsx bench/report.ts: reading, typing into and printing a report of 100 pages, and input that is meant to hurt.
import { isSame } from "@/engineering/report/same";
import { createReportParser, parseReport } from "@/formats/report/parse-report";
import { reportSettings, type ReportSource } from "@/formats/report/source";
import { typesetReport } from "@/server/documents/pdf/report";
import { bibliography, markdown } from "./long-report";

const KEYSTROKES = 100;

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
