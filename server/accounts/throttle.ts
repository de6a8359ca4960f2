import { createHash } from "node:crypto";
import { db } from "../platform/database";
import { Refusal } from "../platform/errors";

const WINDOW_MINUTES = 15;

function keyOf(parts: string[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/** Counts an attempt before it is made, so parallel attempts cannot slip under the limit. */
export async function spendAttempt(parts: string[], limit: number): Promise<void> {
  const [{ attempts }] = await db().$queryRaw<[{ attempts: number }]>`
    insert into "Throttle" as old values (${keyOf(parts)}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}))
    on conflict (key) do update set
      attempts = case when old."resetsAt" < now() then 1 else old.attempts + 1 end,
      "resetsAt" = case when old."resetsAt" < now() then excluded."resetsAt" else old."resetsAt" end
    returning attempts`;
  if (attempts > limit) throw new Refusal("TOO_MANY_REQUESTS");
}

export async function refundAttempt(parts: string[]): Promise<void> {
  await db().throttle.updateMany({ where: { key: keyOf(parts) }, data: { attempts: { decrement: 1 } } });
}
