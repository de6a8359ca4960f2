import { expect, test } from "vitest";
import { queueJob } from "@/server/jobs/jobs";
import { db } from "@/server/platform/database";
import { ownerOfNewTeam } from "../support/people";

/** In the order that the queue hands them out. */
async function waiting(teams) {
  const rows = await db().$queryRaw`
    select task.id, "teamId" from graphile_worker._private_jobs task join "Job" on "Job".id::text = task.payload->>'jobId'
    order by priority, run_at, task.id`;
  return rows.map(({ id, teamId }) => ({ id, team: "ABC"[teams.findIndex((team) => team.teamId === teamId)] }));
}

test("teams take turns, and one that comes late neither waits for a long line nor jumps ahead of it", async () => {
  const teams = [await ownerOfNewTeam(), await ownerOfNewTeam(), await ownerOfNewTeam()];
  async function ask({ actor }, count) {
    for (let point = 0; point < count; point++) await queueJob(actor, "sweep-point", actor.teamId, {});
  }
  const order = async () => (await waiting(teams)).map(({ team }) => team).join("");
  await ask(teams[0], 6);
  await ask(teams[1], 2);
  expect(await order()).toBe("ABABAAAA");
  const served = (await waiting(teams)).slice(0, 5).map(({ id }) => id);
  await db().$executeRaw`select graphile_worker.complete_jobs(${served}::bigint[])`;
  await ask(teams[2], 4);
  expect(await order()).toBe("ACACACC");
});
