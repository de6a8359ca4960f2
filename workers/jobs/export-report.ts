import { db } from "@/server/platform/database";
import { storeContent } from "@/server/platform/file-store";
import { exportedReport } from "@/server/reports/export";
import type { JobHandler } from "../job";

export const exportReport: JobHandler<"export-report"> = async ({ actor, recordId, payload }) => {
  const { name, bytes } = await exportedReport(actor, recordId, payload);
  const content = await storeContent([bytes]);
  return async () => ({
    fileId: (await db().storedFile.create({ data: { teamId: actor.teamId, name, ...content } })).id,
  });
};
