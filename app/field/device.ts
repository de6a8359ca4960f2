import { createStore, delMany, get, set, update, values, type UseStore } from "idb-keyval";
import type { Entry } from "@/engineering/inspection/entries";
import { fieldAppText } from "@/messages/inspections";
import type { Text } from "@/messages/text";
import type { Pack } from "@/server/inspections/packs";
import { withEntries, withPack, type Carried } from "./carried";
import { Journal } from "./journal";

export type DeviceState = { inspections: Carried[] | undefined; storageProblem?: Text };
type Change = (carried: Carried | undefined) => Carried | undefined;

/** One user's inspections on this device. The screen follows at once, and every change is also written to disk. */
export class Device {
  private state: DeviceState = { inspections: undefined };
  private readonly listeners = new Set<() => void>();
  private readonly records: UseStore;
  private readonly photos: UseStore;
  private readonly journal: Journal;
  private writes = 0;

  constructor(readonly userId: string) {
    this.records = createStore(`prumo-inspections-${userId}`, "values");
    this.journal = new Journal(userId);
    this.photos = createStore(`prumo-photos-${userId}`, "values");
  }

  readonly snapshot = (): DeviceState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** What is on disk, which another tab may have added to. */
  async load(): Promise<Carried[]> {
    const before = this.writes;
    const stored = (await values<Carried | undefined>(this.records)).filter((one) => one !== undefined);
    // A change made meanwhile is on the screen but not in what was just read.
    if (before === this.writes) this.show({ inspections: stored });
    return stored;
  }

  /** Applies `change` to the stored copy in one transaction, and returns what that became. */
  async change(id: string, change: Change): Promise<Carried | undefined> {
    const all = this.state.inspections ?? [];
    const shown = change(all.find(({ pack }) => pack.id === id));
    this.writes++;
    this.show({ inspections: [...all.filter(({ pack }) => pack.id !== id), ...(shown ? [shown] : [])] });
    let stored: Carried | undefined;
    await update<Carried | undefined>(id, (old) => (stored = change(old)), this.records).catch(() => this.failed());
    return stored;
  }

  take(pack: Pack): Promise<unknown> {
    return this.change(pack.id, (carried) => withPack(carried, pack));
  }

  record(id: string, entry: Entry): void {
    this.journal.add({ inspectionId: id, entry });
    void this.store(id, [entry]);
  }

  /** Stores what a page that closed too soon left in the journal. */
  async recover(): Promise<void> {
    const left = this.journal.read();
    for (const id of new Set(left.map(({ inspectionId }) => inspectionId))) {
      await this.store(
        id,
        left.flatMap(({ inspectionId, entry }) => (inspectionId === id ? [entry] : [])),
      );
    }
  }

  /** False if there was no room for it. */
  keepPhoto(id: string, file: File): Promise<boolean> {
    return set(id, file, this.photos).then(
      () => true,
      () => this.failed(),
    );
  }

  photo(id: string): Promise<File | undefined> {
    return get<File>(id, this.photos);
  }

  async remove({ pack, localPhotoIds }: Carried, isSafe: (carried: Carried) => boolean): Promise<void> {
    const kept = await this.change(pack.id, (carried) => (carried && !isSafe(carried) ? carried : undefined));
    if (!kept) await delMany(localPhotoIds, this.photos);
  }

  private async store(id: string, entries: Entry[]): Promise<void> {
    await this.change(id, (carried) => carried && withEntries(carried, entries));
    this.journal.remove(entries.map((entry) => entry.id));
  }

  private failed(): false {
    this.show({ storageProblem: fieldAppText.notStored });
    void this.load();
    return false;
  }

  private show(changes: Partial<DeviceState>): void {
    this.state = { ...this.state, ...changes };
    this.listeners.forEach((listener) => listener());
  }
}
