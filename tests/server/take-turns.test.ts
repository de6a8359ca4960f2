import { EventEmitter, on } from "node:events";
import { expect, test } from "vitest";
import { takeTurns } from "@/server/live/take-turns";

function stream(periodMs) {
  const [emitter, stop] = [new EventEmitter(), new AbortController()];
  const events = on(emitter, "team", { signal: stop.signal });
  const turns = takeTurns(
    events,
    (event) => event === "urgent",
    () => periodMs,
  );
  const send = (...all) => all.forEach((event) => emitter.emit("team", event));
  return { emitter, stop, turns, send, next: async () => (await turns.next()).value };
}

test("urgent events overtake, and the others become one that is never lost", async () => {
  const { send, next } = stream(50);
  send("first", "second", "urgent", "third");
  expect([await next(), await next()]).toEqual(["urgent", "first"]);
  send("later");
  expect(await next()).toBe("later");
});

test("a page that is alone waits for no turn", async () => {
  const { send, next } = stream(0);
  send("first", "second");
  expect([await next(), await next()]).toEqual(["first", "second"]);
});

test("a stream that is closed or aborted stops listening, though its turn is far off", async () => {
  const [closed, aborted] = [stream(1e9), stream(1e9)];
  for (const { send, next } of [closed, aborted]) {
    send("held", "urgent");
    expect(await next()).toBe("urgent");
  }
  await closed.turns.return();
  aborted.stop.abort();
  await expect(aborted.next()).rejects.toMatchObject({ name: "AbortError" });
  expect([closed, aborted].map(({ emitter }) => emitter.listenerCount("team"))).toEqual([0, 0]);
});
