import { importDataset } from "@/server/datasets/import-dataset";
import { filesOf, versionFor } from "@/server/datasets/versions";
import type { JobHandler } from "../job";

export const copyDataset: JobHandler<"copy-dataset"> = async ({ actor, recordId }) => {
  const unpacked = await filesOf(versionFor(actor, recordId));
  return async () => ({ recordId: (await importDataset(actor, unpacked)).id });
};
