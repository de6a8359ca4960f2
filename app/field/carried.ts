import { standing, type Entry } from "@/engineering/inspection/entries";
import type { Pack } from "@/server/inspections/packs";

/**
 * An inspection on a device: what the server last confirmed, and what it has not. This is stored in IndexedDB and
 * must open after any update of the app, so its fields are only ever added to.
 */
export type Carried = { pack: Pack; pending: (Entry & { mayHaveArrived: boolean })[]; localPhotoIds: string[] };
export type SeenEntry = Entry & { userName?: string };

export function entriesOf({ pack, pending }: Carried): SeenEntry[] {
  return [...pack.entries, ...pending];
}

/** An entry that never left the device is dropped by the one that replaces it, so typing a note makes only one. */
function withEntry(carried: Carried, entry: Entry): Carried {
  const dropped = carried.pending.filter(({ id, mayHaveArrived }) => !mayHaveArrived && entry.replaces.includes(id));
  const replaces = entry.replaces.flatMap((id) => dropped.find((one) => one.id === id)?.replaces ?? [id]);
  return {
    ...carried,
    pending: [
      ...carried.pending.filter((one) => !dropped.includes(one)),
      { ...entry, replaces, mayHaveArrived: false },
    ],
    localPhotoIds:
      entry.kind === "photo" && entry.value ? [...carried.localPhotoIds, entry.subject] : carried.localPhotoIds,
  };
}

/** Safe to repeat: entries up to the last one that is there already were added, though some were since dropped. */
export function withEntries(carried: Carried, entries: Entry[]): Carried {
  const known = new Set(entriesOf(carried).map(({ id }) => id));
  return entries.slice(entries.findLastIndex(({ id }) => known.has(id)) + 1).reduce(withEntry, carried);
}

export function withAllSent(carried: Carried): Carried {
  return { ...carried, pending: carried.pending.map((entry) => ({ ...entry, mayHaveArrived: true })) };
}

/** An entry stops being pending only when the server's own copy lists it. */
export function withPack(carried: Carried | undefined, pack: Pack): Carried {
  if (!carried) return { pack, pending: [], localPhotoIds: [] };
  const confirmed = new Set(pack.entries.map(({ id }) => id));
  // What the device saw confirmed and this answer lacks (an answer overtaken, or a restored server) is sent again.
  const lost = carried.pack.entries.map((entry) => ({ ...entry, mayHaveArrived: true }));
  return { ...carried, pack, pending: [...lost, ...carried.pending].filter(({ id }) => !confirmed.has(id)) };
}

export function unsentPhotos(carried: Carried): string[] {
  const shown = standing(entriesOf(carried)).flatMap(({ kind, subject, value }) =>
    kind === "photo" && value ? [subject] : [],
  );
  return shown.filter(
    (id) => carried.localPhotoIds.includes(id) && !carried.pack.photos.some((photo) => photo.id === id),
  );
}

/** A photo counts once, whether its entry, its file or both are still to go. */
export function unsentCount(carried: Carried): number {
  return new Set([
    ...carried.pending.map(({ id, kind, subject }) => (kind === "photo" ? subject : id)),
    ...unsentPhotos(carried),
  ]).size;
}
