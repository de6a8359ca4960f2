import { expect, test } from "vitest";
import { countListeners, listen, send } from "@/server/platform/events";

test("a listener hears its channel, and ends without an error when the browser leaves", async () => {
  const stop = new AbortController();
  const events = (await listen("leaving", stop.signal))[Symbol.asyncIterator]();
  await send("leaving", { said: "hello" });
  expect((await events.next()).value).toEqual([{ said: "hello" }]);
  const pending = events.next();
  stop.abort();
  expect((await pending).done).toBe(true);
  expect(countListeners("leaving")).toBe(0);
});

test("a browser that has already left is not listened for", async () => {
  const events = (await listen("left", AbortSignal.abort()))[Symbol.asyncIterator]();
  expect((await events.next()).done).toBe(true);
  expect(countListeners("left")).toBe(0);
});
