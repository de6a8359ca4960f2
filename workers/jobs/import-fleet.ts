import { refuse } from "@/engineering/input-error";
import { readFleet } from "@/formats/fleet/read-fleet";
import { fleetImportText } from "@/messages/schedule";
import { getFile } from "@/server/documents/files";
import { storeFleet } from "@/server/fleet/import";
import { readWhole } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

const [SHOWN_ROWS, SHOWN_PROBLEMS] = [20, 200];

export const importFleet: JobHandler<"import-fleet"> = async ({
  actor,
  recordId,
  payload: { options, store },
  progress,
}) => {
  const reading = await readFleet(await readWhole((await getFile(actor, recordId)).sha256), options);
  const { rows, problems, questions } = reading;
  if (store && questions.length) refuse("", fleetImportText.answerFirst);
  progress(0.4);
  const start = { rows: rows.slice(0, SHOWN_ROWS), problems: problems.slice(0, SHOWN_PROBLEMS) };
  const preview = { ...reading, ...start, options, rowCount: rows.length, problemCount: problems.length };
  return async () => ({ fleet: { ...preview, ...(store && { counts: await storeFleet(actor, rows) }) } });
};
