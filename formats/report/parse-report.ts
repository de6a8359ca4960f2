import { everyNode, plainText } from "@/engineering/report/read-tree";
import { isSame } from "@/engineering/report/same";
import type { Label, Report, ReportNode, ReportWarning } from "@/engineering/report/tree";
import { reportWarningText as warn, reportWords } from "@/messages/report-format";
import { fill, type Locale, type Text } from "@/messages/text";
import { arranged } from "./arrange";
import { readBibtex, withoutTex, type Entry } from "./bibtex";
import { Citations } from "./citations";
import { problemNode, visit, type DraftInline, type DraftNode } from "./draft";
import { frontMatterOf, readFrontMatter } from "./front-matter";
import { allowedLength, LIMITS } from "./limits";
import { Memo } from "./memo";
import { numberNodes, referencesPlace, type Numbering } from "./numbering";
import { pathFinder } from "./picture-path";
import { lineFinder, readDrafts } from "./read-drafts";
import { authorsOf, yearOf } from "./references";
import { Resolver } from "./resolver";
import type { ReportSource } from "./source";
import { checkTex, takeMacros, type CheckedTex, type Macros } from "./tex";

type NoteText = Extract<DraftNode, { kind: "noteText" }>;

/** Makes the value again only when one of its inputs has changed. */
function latest<Value>(): (inputs: unknown[], make: () => Value) => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return (inputs, make) => {
    if (!last || inputs.some((input, at) => input !== last!.inputs[at])) last = { inputs, value: make() };
    return last.value;
  };
}

/** What is defined in one place and used in another. Cited keys come in the order in which a reader meets them. */
function definitionsIn(
  drafts: DraftNode[],
  preamble: string,
): { notes: Map<string, NoteText>; addresses: Map<string, string>; macros: Macros; keys: Set<string> } {
  const [notes, addresses, keys] = [new Map<string, NoteText>(), new Map<string, string>(), new Set<string>()];
  const macros: Macros = new Map();
  takeMacros(preamble, macros);
  for (const node of drafts) if (node.kind === "noteText" && !notes.has(node.id)) notes.set(node.id, node);
  const unread = new Map(notes);
  const see = (part: DraftNode | DraftInline): void => {
    if (part.kind === "address") addresses.set(part.name.toLowerCase(), part.url);
    else if (part.kind === "macros" || part.kind === "math") part.tex = takeMacros(part.tex, macros);
    else if (part.kind === "citation") for (const { key } of part.items) keys.add(key);
  };
  visit(
    drafts.filter(({ kind }) => kind !== "noteText"),
    (part) => {
      see(part);
      if (part.kind !== "noteCall") return;
      visit(unread.get(part.id)?.nodes ?? [], see);
      unread.delete(part.id);
    },
  );
  return { notes, addresses, macros, keys };
}

function contentsOf(nodes: ReportNode[], { byId }: Numbering, language: Locale): Pick<Report, "outline" | "labels"> {
  const [outline, labels] = [[] as Report["outline"], [] as Label[]];
  for (const node of everyNode(nodes)) {
    if (!("id" in node) || !node.id) continue;
    const text =
      node.kind === "equation"
        ? node.tex
        : plainText("content" in node ? node.content : "caption" in node ? node.caption : [], language);
    const named = { id: node.id, ...(node.number && { number: node.number }), text };
    if (node.kind === "heading") outline.push({ ...named, level: node.level, from: node.from });
    if (node.id.includes(":")) labels.push({ ...named, counter: byId.get(node.id)!.counter });
  }
  return { outline, labels };
}

function capped(warnings: ReportWarning[]): ReportWarning[] {
  const sorted = warnings.toSorted((one, other) => one.line - other.line);
  const count = sorted.length - LIMITS.warnings;
  return count > 0
    ? [...sorted.slice(0, LIMITS.warnings), { line: sorted.at(-count)!.line, text: fill(warn.moreWarnings, { count }) }]
    : sorted;
}

/** For a text that keeps changing: reads only the stretches that did, and returns the same object for the same node. */
export function createReportParser(): (source: ReportSource) => Report {
  const [stretches, formulasOf] = [new Memo<DraftNode[]>(), latest<Memo<CheckedTex>>()];
  const [bibliographyOf, citationsOf, keysOf] = [
    latest<ReturnType<typeof readBibtex>>(),
    latest<Citations>(),
    latest<Report["bibliographyKeys"]>(),
  ];
  let earlier = new Map<number, ReportNode>();

  return ({ markdown, bibliography, settings: given, pictures, cited }) => {
    const length = allowedLength(markdown);
    const lineAt = lineFinder(markdown.slice(0, length));
    const warnings: ReportWarning[] = [];
    const addWarning = (offset: number, text: Text): void => void warnings.push({ line: lineAt(offset), text });

    const front = readFrontMatter(frontMatterOf(markdown));
    const { language, layout, citationStyle } = { ...given, ...front.settings };
    for (const { from, text } of front.problems) addWarning(from, text);
    const limit = LIMITS.bibliographyCharacters;
    const { entries, badLines } = bibliographyOf([bibliography], () => readBibtex(bibliography.slice(0, limit)));
    if (bibliography.length > limit) addWarning(0, fill(warn.bibliographyTooLong, { limit }));
    for (const line of badLines) addWarning(0, fill(warn.badEntry, { line }));

    const [abstract, all] = [arranged(front.abstract), arranged(readDrafts(markdown, stretches))];
    const { characters, lines } = LIMITS;
    if (length < markdown.length)
      all.push(
        problemNode({ from: length, to: markdown.length }, fill(warn.tooLong, { characters, lines }), reportWords.cut),
      );
    const { notes, addresses, macros, keys } = definitionsIn([...abstract, ...all], front.preamble);
    const body = all.filter(({ kind }) => kind !== "noteText" && kind !== "address" && kind !== "macros");
    const place = referencesPlace(body);
    const numbering = numberNodes([...abstract, ...body], body[place - 1]);
    for (const { id, from } of numbering.repeated) addWarning(from, fill(warn.repeatedLabel, { id }));

    const listed = [...new Set([...keys, ...(front.uncited.includes("*") ? entries.keys() : front.uncited)])];
    const works = listed.flatMap((key) => entries.get(key) ?? []);
    const citations = citationsOf(
      [entries, language, citationStyle, works.map(({ key }) => key).join()],
      () => new Citations(works, { language, citationStyle }),
    );
    const findPicture = pathFinder(Object.keys(pictures));
    const texSetting = macros.size ? JSON.stringify([...macros]) : "";
    const texMemo = formulasOf([texSetting, language], () => new Memo<CheckedTex>());
    const resolver = new Resolver({
      ...{ language, numbering, citations, addresses, cited, lineAt, warn: addWarning },
      notes: new Map([...notes].map(([id, { nodes }]) => [id, nodes])),
      isInBibliography: (key) => entries.has(key),
      pictureAt(typed) {
        const path = findPicture(typed);
        return path === undefined ? undefined : pictures[path];
      },
      checkTex: (tex) => texMemo.get(tex, () => checkTex(tex, macros, language === "pt-BR")),
    });
    const meta = { language, layout, citationStyle, ...front.cover, abstract: resolver.nodes(abstract) };
    const nodes = resolver
      .nodes(body)
      .map((node) => (isSame(earlier.get(node.from), node) ? earlier.get(node.from)! : node));
    earlier = new Map(nodes.map((node) => [node.from, node]));
    texMemo.endRound();
    for (const [id, { from }] of notes)
      if (!resolver.noteNumbers.has(id)) addWarning(from, fill(warn.unusedNote, { id }));

    const describe = (entry: Entry): string =>
      `${authorsOf(entry, language, false)}, ${yearOf(entry, language)}. ${withoutTex(entry.fields.title)}`;
    const heading = body[place - 1];
    return {
      meta,
      nodes,
      footnotes: resolver.footnotes,
      references: citations.references,
      ...(heading?.kind === "heading" && { referencesAt: nodes.findIndex(({ from }) => from === heading.from) + 1 }),
      ...contentsOf(nodes, numbering, language),
      bibliographyKeys: keysOf([entries, language], () =>
        [...entries.values()].map((entry) => ({ key: entry.key, text: describe(entry) })),
      ),
      liveKeys: [...resolver.liveKeys],
      warnings: capped(warnings),
    };
  };
}

export function parseReport(source: ReportSource): Report {
  return createReportParser()(source);
}
