import { renderText } from "@/engineering/units/render-text";
import { exampleText } from "@/messages/example";
import type { SignedIn } from "../accounts/sessions";
import { queueJob } from "../jobs/jobs";
import { db, lockRecord, transaction } from "../platform/database";
import { createTeam } from "../teams/teams";

/** The example is a team of its own, so example data never mixes with real records. Each user has at most one. */
export function openExample(user: SignedIn, timeZone: string): Promise<{ teamId: string }> {
  return transaction(async () => {
    await lockRecord(user.id);
    const own = await db().membership.findFirst({
      where: { userId: user.id, role: "owner", team: { isExample: true } },
    });
    const actor =
      own ??
      (await createTeam(user.id, { name: renderText(exampleText.team, user.locale), timeZone, isExample: true }));
    const { teamId } = actor;
    const begun = await db().job.count({ where: { recordId: teamId, status: { notIn: ["failed", "cancelled"] } } });
    if (!begun) await queueJob(actor, "build-example", teamId, { locale: user.locale });
    return { teamId };
  });
}
