import { EventEmitter, on } from "node:events";
import postgres from "postgres";
import { db } from "./database";
import { settings } from "./settings";

/** Says only that something changed; a page then asks again, through the usual access checks. */
export type LiveEvent = {
  teamId: string;
  recordId: string;
  topic: "record" | "job";
  /** Whose work it was. Their pages hear at once, and colleagues' in turn. Without it, all hear at once. */
  userId?: string;
};

const CHANNEL = "prumo_events";
type Bus = { emitter: EventEmitter; connection: postgres.Sql; ready: Promise<unknown> };
const shared = globalThis as { prumoBus?: Bus };

/** To all who listen to `channel`, in any process: when the caller's transaction commits, and never if it does not. */
export async function send(channel: string, message: object): Promise<void> {
  await db().$executeRaw`select pg_notify(${CHANNEL}, ${JSON.stringify([channel, message])})`;
}

export function publish(event: LiveEvent): Promise<void> {
  return send(event.teamId, event);
}

function openBus(): Bus {
  const emitter = new EventEmitter().setMaxListeners(0);
  const connection = postgres(settings().DATABASE_URL!, { max: 1 });
  const ready = connection.listen(
    CHANNEL,
    (payload) => emitter.emit(...(JSON.parse(payload) as [string, object])),
    // Events may have been missed while the connection was lost, so every listener hears of a change.
    () => emitter.eventNames().forEach((teamId) => emitter.emit(teamId, { teamId, recordId: teamId, topic: "record" })),
  );
  ready.catch(() => closeEvents());
  return { emitter, connection, ready };
}

/** Resolves once it listens: no later event is missed. The events end at `signal`. */
export async function listen<Message = LiveEvent>(
  channel: string,
  signal?: AbortSignal,
): Promise<AsyncIterable<[Message]>> {
  const { emitter, ready } = (shared.prumoBus ??= openBus());
  await ready;
  const events = on(emitter, channel);
  // Given the signal, `on` would fail the pending read, which nobody awaits once the browser has left.
  const end = (): void => void events.return?.();
  if (signal?.aborted) end();
  else signal?.addEventListener("abort", end, { once: true });
  return events as AsyncIterable<[Message]>;
}

/** In this process. */
export function countListeners(channel: string): number {
  return shared.prumoBus?.emitter.listenerCount(channel) ?? 0;
}

export async function closeEvents(): Promise<void> {
  const bus = shared.prumoBus;
  shared.prumoBus = undefined;
  await bus?.connection.end({ timeout: 0 });
}
