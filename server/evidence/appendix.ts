import { refKey } from "@/engineering/evidence/pointer";
import { listBlock, section, sheetBlocks, type Block } from "@/engineering/sheet/blocks";
import { evidenceText as text } from "@/messages/evidence";
import { fill, joined, type Text } from "@/messages/text";
import type { RevisionContent } from "../documents/revisions";
import type { CitableSheet } from "./sheets";
import { showLinks } from "./trail";

/** Where a sheet's inputs came from, in words that stand on paper. */
export async function originBlocks(cited: CitableSheet): Promise<Block[]> {
  const links = await showLinks({ ...cited, method: cited.sheet.method });
  const lines = [
    ...links.map(({ label, value, origin }) => joined(joined(label, value, " = "), origin, " ← ")),
    ...cited.recordings.flatMap(({ name, sha256, isSimulated, calibrations }): Text[] => {
      const file = fill(text.recordingFile, { name, sha256: sha256.slice(0, 16) });
      const calibrated = calibrations.map(({ channel, how }) => fill(text.calibrated, { channel, how }));
      return [isSimulated ? joined(file, text.simulated, ", ") : file, ...calibrated];
    }),
  ];
  const photos: Block[] = cited.photos.length ? [{ kind: "pictures", pictures: cited.photos }] : [];
  return section("origins", text.restsOn, [...listBlock(lines), ...photos]);
}

/** Headings keep their ids from one revision to the next, so that threads stay with them. */
export async function appendixBlocks(sheets: CitableSheet[]): Promise<Block[]> {
  const [blocks, used] = [[] as Block[], new Map<string, number>()];
  for (const cited of sheets) {
    const { ref, record, edition, sheet, by } = cited;
    const lineage = "runId" in ref ? record.id : `${record.id}-${ref.itemId}`;
    used.set(lineage, (used.get(lineage) ?? 0) + 1);
    const id = used.get(lineage) === 1 ? lineage : `${lineage}-${used.get(lineage)}`;
    const own = [...(await originBlocks(cited)), ...sheetBlocks(sheet)];
    blocks.push(
      { kind: "heading", id, text: joined(record.name, edition) },
      { kind: "paragraph", text: fill(text.sheetOrigin, { title: sheet.title, version: sheet.version, name: by }) },
      ...own.map((block): Block =>
        block.kind === "heading" ? { ...block, id: `${id}-${block.id}`, minor: true } : block,
      ),
    );
  }
  return blocks;
}

/** What a revision holds on to, and what its outside reviewers may open. */
export function citationsOf(sheets: CitableSheet[]): RevisionContent["citations"] {
  const recordingIds = new Set(sheets.flatMap(({ recordings }) => recordings.map(({ id }) => id)));
  return [
    ...sheets.map(({ ref }) => ("runId" in ref ? ref : { measurement: refKey(ref) })),
    ...[...recordingIds].map((recordingId) => ({ recordingId })),
    ...sheets.flatMap(({ photos }) => photos.map(({ fileId }) => ({ fileId }))),
  ];
}
