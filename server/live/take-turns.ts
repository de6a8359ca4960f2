import { setTimeout as sleep } from "node:timers/promises";

/**
 * Passes on urgent events at once. All others since the last turn become one, at the next turn. Turns come every
 * `periodMs()`, at a moment of this stream's own, so that streams do not all wake together.
 */
export async function* takeTurns<Event>(
  events: AsyncIterable<[Event]>,
  isUrgent: (event: Event) => boolean,
  periodMs: () => number,
  phase = Math.random(),
): AsyncGenerator<Event> {
  const source = events[Symbol.asyncIterator]();
  const read = (): Promise<IteratorResult<[Event]>> => {
    const next = source.next();
    // It may fail while the consumer is busy; the loop hears of that when it comes back.
    next.catch(() => {});
    return next;
  };
  let turn: Promise<{ held: Event }> | undefined;
  try {
    for (let next = read(); ;) {
      const step = await (turn ? Promise.race([turn, next]) : next);
      if ("held" in step) {
        turn = undefined;
        yield step.held;
        continue;
      }
      if (step.done) return;
      next = read();
      const [[event], period] = [step.value, periodMs()];
      if (!period || isUrgent(event)) yield event;
      else turn ??= sleep(period - ((Date.now() + phase * period) % period), { held: event }, { ref: false });
    }
  } finally {
    await source.return?.();
  }
}
