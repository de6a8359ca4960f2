import { draftParts, replaceText } from "@/formats/shared-draft";
import { planRefresh, storeRefresh } from "@/server/calculations/refresh";
import { runAtOnce } from "@/server/calculations/runs";
import { issueRevision } from "@/server/documents/revisions";
import { transaction } from "@/server/platform/database";
import { draftContent } from "@/server/reports/content";
import { editDraft } from "@/server/reports/drafts";
import { frozen } from "@/server/reports/reports";

export function rewrite({ actor }, id, markdown) {
  return editDraft(actor, id, (doc) =>
    replaceText(draftParts(doc).markdown, 0, draftParts(doc).markdown.length, markdown),
  );
}

export async function reportWith(owner, markdown, name = "Report") {
  const { id } = await owner.api.reports.create({ teamId: owner.teamId, name, language: "en" });
  await rewrite(owner, id, markdown);
  return id;
}

/** What the job does, without a worker. Gives the revision's id. */
export async function issued({ api, actor, teamId }, id) {
  await issueRevision(actor, id, await frozen(teamId, await draftContent(id)));
  return (await api.documents.get({ teamId, id })).revisions[0].id;
}

/** A saved and computed calculation, which `edit` changes and computes again. */
export async function computed({ api, actor, teamId }, name, method, input = method.example, links = []) {
  const { id } = await api.calculations.create({ teamId, method: method.id, fields: { name, input, links } });
  const own = {
    id,
    runId: await runAtOnce(actor, id),
    at: (step, part = "step") => ({ sheet: { runId: own.runId }, part, name: step }),
    async edit(changes, newLinks = links) {
      const { version } = await api.calculations.get({ teamId, id });
      await api.calculations.update({
        teamId,
        id,
        version,
        fields: { name, input: { ...input, ...changes }, links: newLinks },
      });
      own.runId = await runAtOnce(actor, id);
    },
    async refresh() {
      const plan = await planRefresh(actor, id, () => {});
      await transaction(() => storeRefresh(actor, plan));
    },
    async latest() {
      const [run] = await api.calculations.runs({ teamId, id });
      return { ...run, sheet: await api.calculations.sheet({ teamId, runId: run.id }) };
    },
  };
  return own;
}
