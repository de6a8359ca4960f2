import type { DraftInline, DraftNode } from "./draft";

type Of<Kind> = Extract<DraftInline, { kind: Kind }>;

function isBlank(run: DraftInline): boolean {
  return run.kind === "break" || (run.kind === "text" && !run.text.trim());
}

/** The picture or formula that a paragraph consists of, which makes it a figure or an equation. */
export function displayedIn(node: DraftNode): Of<"image" | "math"> | undefined {
  const only = node.kind === "paragraph" && node.content.length === 1 ? node.content[0] : undefined;
  return only && (only.kind === "image" || (only.kind === "math" && only.display)) ? only : undefined;
}

/** Gives each displayed formula, and each picture that is labelled or has only pictures beside it, its own paragraph. */
function parted(content: DraftInline[]): DraftNode[] {
  const isGallery = content.every((run) => isBlank(run) || (run.kind === "image" && run.content.length));
  const groups: DraftInline[][] = [[]];
  for (const run of content) {
    const standsAlone = run.kind === "math" ? run.display : run.kind === "image" && (isGallery || run.attributes.id);
    if (standsAlone) groups.push([run], []);
    else groups.at(-1)!.push(run);
  }
  return groups.flatMap((group): DraftNode[] => {
    const runs = group.slice(
      group.findIndex((run) => !isBlank(run)),
      group.findLastIndex((run) => !isBlank(run)) + 1,
    );
    return runs.length ? [{ kind: "paragraph", content: runs, from: runs[0].from, to: runs.at(-1)!.to }] : [];
  });
}

/** Joins tables to their captions, and sets figures and equations apart. It changes the nodes that it is given. */
export function arranged(nodes: DraftNode[]): DraftNode[] {
  return nodes.flatMap((node, at): DraftNode[] => {
    if (node.kind === "paragraph") {
      const parts = parted(node.content);
      return parts.length === 1 ? [{ ...parts[0], from: node.from, to: node.to }] : parts;
    }
    if (node.kind === "list") node.items = node.items.map(arranged);
    if ("nodes" in node) node.nodes = arranged(node.nodes);
    if (node.kind !== "caption") return [node];
    const { id, content, from, to } = node;
    const table = [nodes[at - 1], nodes[at + 1]].find((other) => other?.kind === "table" && !other.content);
    // With no table beside it, the colon starts a definition.
    if (!table) return [{ kind: "quote", nodes: parted(content), from, to }];
    Object.assign(table, { id, content, from: Math.min(from, table.from), to: Math.max(to, table.to) });
    return [];
  });
}
