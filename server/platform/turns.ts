/** Lets a few go on at once under each key; the others wait in order. */
export class Turns {
  private readonly lines = new Map<string, (() => void)[]>();

  constructor(private readonly atOnce: number) {}

  /** Calls `start` when its turn comes. Returns the way to leave, whether it has come or not. */
  join(key: string, start: () => void): () => void {
    const line = this.lines.get(key) ?? [];
    this.lines.set(key, line);
    if (line.push(start) <= this.atOnce) start();
    return () => {
      const place = line.indexOf(start);
      line.splice(place, 1);
      if (!line.length) this.lines.delete(key);
      else if (place < this.atOnce) line.at(this.atOnce - 1)?.();
    };
  }
}
