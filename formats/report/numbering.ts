import type { Counter, Numbered } from "@/engineering/report/tree";
import { displayedIn } from "./arrange";
import { visit, type DraftInline, type DraftNode } from "./draft";

export type Target = Numbered & { counter: Counter; node: DraftNode; level?: number };
export type Numbering = {
  byNode: Map<DraftNode, Target>;
  byId: Map<string, Target>;
  repeated: { id: string; from: number }[];
};

const REFERENCES = /^(refer[eê]ncias?( bibliogr[aá]ficas?)?|bibliografia|references|bibliography)$/i;

export function wordsOf(content: DraftInline[]): string {
  return content
    .map((run) => (run.kind === "text" ? run.text : ""))
    .join("")
    .normalize()
    .trim();
}

/** Where the author left room for the references: at `::: {#refs}`, or under an empty heading of that name. */
export function referencesPlace(nodes: DraftNode[]): number {
  const marked = nodes.findIndex(({ kind }) => kind === "references");
  if (marked >= 0) return marked;
  const isEmpty = (at: number): boolean => ["heading", "pageBreak", undefined].includes(nodes[at + 1]?.kind);
  const heading = nodes.findLastIndex(
    (node, at) => node.kind === "heading" && isEmpty(at) && REFERENCES.test(wordsOf(node.content)),
  );
  return heading < 0 ? -1 : heading + 1;
}

function counted(node: DraftNode): { counter: Counter; id?: string } | undefined {
  const shown = displayedIn(node);
  if (shown?.kind === "math") return shown.id ? { counter: "eq", id: shown.id } : undefined;
  if (shown)
    return shown.content.length || shown.attributes.id ? { counter: "fig", id: shown.attributes.id } : undefined;
  if (node.kind === "table" && node.content) return { counter: "tbl", id: node.id };
  if (node.kind === "live" && /^(fig|tbl):/.test(node.id ?? ""))
    return { counter: node.id!.startsWith("fig") ? "fig" : "tbl", id: node.id };
  return undefined;
}

/** The highest heading that a report uses is its first level. `unnumbered` is the heading of its references. */
export function numberNodes(nodes: DraftNode[], unnumbered?: DraftNode): Numbering {
  const numbering: Numbering = { byNode: new Map(), byId: new Map(), repeated: [] };
  const counts = { fig: 0, tbl: 0, eq: 0, sec: 0 };
  const sections: { level: number; count: number }[] = [];
  const slugs = new Map<string, number>();
  const top = nodes.reduce((least, node) => (node.kind === "heading" ? Math.min(least, node.level) : least), 6);

  const add = (target: Target): void => {
    if (target.id && numbering.byId.has(target.id)) {
      numbering.repeated.push({ id: target.id, from: target.node.from });
      target.id = `${target.id}-${numbering.repeated.length}`;
    }
    if (target.id) numbering.byId.set(target.id, target);
    numbering.byNode.set(target.node, target);
  };
  const addHeading = (node: Extract<DraftNode, { kind: "heading" }>): void => {
    const slug =
      wordsOf(node.content)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}\s_.-]/gu, "")
        .replace(/\s+/g, "-")
        .replace(/^\P{L}+/u, "") || "section";
    const earlier = slugs.get(slug) ?? 0;
    slugs.set(slug, earlier + 1);
    const id = node.attributes.id ?? (earlier ? `${slug}-${earlier}` : slug);
    if (node === unnumbered || node.attributes.classes.includes("unnumbered")) {
      return add({ counter: "sec", node, id, level: Math.max(1, node.level - top + 1) });
    }
    // A level that is skipped leaves no zero in the number.
    const depth = sections.filter(({ level }) => level < node.level).length;
    sections.splice(depth, Infinity, { level: node.level, count: (sections[depth]?.count ?? 0) + 1 });
    add({ counter: "sec", node, id, level: depth + 1, number: sections.map(({ count }) => count).join(".") });
  };
  visit(nodes, (part) => {
    const node = part as DraftNode;
    if (node.kind === "heading") return addHeading(node);
    const found = counted(node);
    if (found) add({ ...found, node, number: String(++counts[found.counter]) });
  });
  return numbering;
}
