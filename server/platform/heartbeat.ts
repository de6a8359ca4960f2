import { db } from "./database";

export const HEARTBEAT_SECONDS = 2;
export const DEAD_AFTER_SECONDS = 12;

// Times are by the database's clock, since workers may run on machines whose clocks differ.

/**
 * Records that this worker lives, and frees the tasks of those that have gone silent. An idle worker also frees its own:
 * it holds one only if the database went away between locking a task and saying so.
 */
export async function beat(workerId: string, isIdle = false): Promise<void> {
  await db().$executeRaw`
    insert into "WorkerHeartbeat" values (${workerId}, now()) on conflict (id) do update set "seenAt" = now()`;
  await db().$executeRaw`
    delete from "WorkerHeartbeat" where "seenAt" < now() - make_interval(secs => ${DEAD_AFTER_SECONDS})`;
  // Also those of a worker that died before its first beat.
  await db().$executeRaw`
    select graphile_worker.force_unlock_workers(array_agg(locked_by)) from graphile_worker.jobs
    where locked_at < now() - make_interval(secs => ${DEAD_AFTER_SECONDS})
      and (locked_by not in (select id from "WorkerHeartbeat") or (${isIdle} and locked_by = ${workerId}))
    having count(*) > 0`;
}

/** The queue does not wait for its own release of an interrupted task, so a worker that leaves makes sure of it. */
export async function retire(workerId: string): Promise<void> {
  await db().$executeRaw`select graphile_worker.force_unlock_workers(array[${workerId}])`;
  await db().workerHeartbeat.deleteMany({ where: { id: workerId } });
}

export async function liveWorkers(): Promise<number> {
  const [{ count }] = await db().$queryRaw<[{ count: number }]>`
    select count(*)::int from "WorkerHeartbeat" where "seenAt" > now() - make_interval(secs => ${DEAD_AFTER_SECONDS})`;
  return count;
}
