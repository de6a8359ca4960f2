import { EventEmitter, on } from "node:events";
import postgres from "postgres";
import { db } from "./database";
import { settings } from "./settings";

/** Says only that something changed; a page then asks again, through the usual access checks. */
export type LiveEvent = { teamId: string; recordId: string; topic: "record" | "job" };

const CHANNEL = "prumo_events";
type Bus = { emitter: EventEmitter; connection: postgres.Sql; ready: Promise<unknown> };
const shared = globalThis as { prumoBus?: Bus };

/** Delivered when the caller's transaction commits, and never if it does not. */
export async function publish(event: LiveEvent): Promise<void> {
  await db().$executeRaw`select pg_notify(${CHANNEL}, ${JSON.stringify(event)})`;
}

function openBus(): Bus {
  const emitter = new EventEmitter().setMaxListeners(0);
  const connection = postgres(settings().DATABASE_URL!, { max: 1 });
  const ready = connection.listen(
    CHANNEL,
    (payload) => {
      const event = JSON.parse(payload) as LiveEvent;
      emitter.emit(event.teamId, event);
    },
    // Events may have been missed while the connection was lost, so every team hears of a change.
    () => emitter.eventNames().forEach((teamId) => emitter.emit(teamId, { teamId, recordId: teamId, topic: "record" })),
  );
  ready.catch(() => closeEvents());
  return { emitter, connection, ready };
}

/** Resolves once it listens: no later event is missed. */
export async function listen(teamId: string, signal?: AbortSignal): Promise<AsyncIterable<[LiveEvent]>> {
  const { emitter, ready } = (shared.prumoBus ??= openBus());
  await ready;
  return on(emitter, teamId, { signal }) as AsyncIterable<[LiveEvent]>;
}

export async function closeEvents(): Promise<void> {
  const bus = shared.prumoBus;
  shared.prumoBus = undefined;
  await bus?.connection.end({ timeout: 0 });
}
