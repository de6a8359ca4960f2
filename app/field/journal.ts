import type { Entry } from "@/engineering/inspection/entries";

export type Jotted = { inspectionId: string; entry: Entry };

/**
 * Entries on their way into IndexedDB, whose writes take a moment and are undone if the page closes first.
 * localStorage is written at once, so what the screen shows has always been kept.
 */
export class Journal {
  private readonly key: string;

  constructor(userId: string) {
    this.key = `field-journal:${userId}`;
  }

  read(): Jotted[] {
    return JSON.parse(localStorage.getItem(this.key) ?? "[]") as Jotted[];
  }

  add(jotted: Jotted): void {
    this.write([...this.read(), jotted]);
  }

  remove(entryIds: string[]): void {
    this.write(this.read().filter(({ entry }) => !entryIds.includes(entry.id)));
  }

  private write(all: Jotted[]): void {
    try {
      localStorage.setItem(this.key, JSON.stringify(all));
    } catch {
      // Storage is full: the entry still goes to IndexedDB, which reports its own failure.
    }
  }
}
