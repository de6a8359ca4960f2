/** Remembers what the last round used, and no more, so that a long session of typing does not grow. */
export class Memo<Value> {
  private earlier = new Map<string, Value>();
  private current = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    const value = this.current.get(key) ?? this.earlier.get(key) ?? make();
    this.current.set(key, value);
    return value;
  }

  endRound(): void {
    [this.earlier, this.current] = [this.current, new Map<string, Value>()];
  }
}
