/// <reference lib="es2024.arraybuffer" />
import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill } from "@/messages/text";
import { MOST_SAMPLES } from "./options";

const BLOCK_VALUES = 1 << 17;

/** Gathers rows whose count is not known, in little more memory than they need. */
export class RowStore {
  /** The newest rows, one after the other. The next row is written at `used`, which then moves past it. */
  readonly block: Float64Array;
  used = 0;
  /** Resizable, because shrinking gives the memory back at once, while a dropped buffer waits for the collector. */
  private readonly full: ArrayBuffer[] = [];

  constructor(readonly width: number) {
    this.block = new Float64Array(width * Math.floor(BLOCK_VALUES / width));
  }

  get rows(): number {
    return (this.full.length * this.block.length + this.used) / this.width;
  }

  /** Call before writing a row. */
  makeRoom(): void {
    if (this.used < this.block.length) return;
    this.checkSize();
    const copy = new ArrayBuffer(this.block.byteLength, { maxByteLength: this.block.byteLength });
    new Float64Array(copy).set(this.block);
    this.full.push(copy);
    this.used = 0;
  }

  /** Empties the store into an array per column. */
  takeColumns(): Float64Array[] {
    this.checkSize();
    const { block, width } = this;
    const columns = Array.from({ length: width }, () => new Float64Array(this.rows));
    for (let size = this.used; ; size = block.length) {
      const first = (this.full.length * block.length) / width;
      for (const [at, column] of columns.entries())
        for (let from = at, row = first; from < size; from += width) column[row++] = block[from];
      const earlier = this.full.pop();
      if (!earlier) return columns;
      block.set(new Float64Array(earlier));
      earlier.resize(0);
    }
  }

  private checkSize(): void {
    if (this.rows * this.width > MOST_SAMPLES) refuse("file", fill(text.tooManySamples, { limit: MOST_SAMPLES / 1e6 }));
  }
}
