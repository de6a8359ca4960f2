import { renderText } from "@/engineering/units/render-text";
import { writeFleet } from "@/formats/fleet/write-fleet";
import { fleetImportText } from "@/messages/schedule";
import { fill } from "@/messages/text";
import { storeFile } from "@/server/documents/files";
import { fleetRows } from "@/server/fleet/transfer";
import type { JobHandler } from "../job";

export const exportFleet: JobHandler<"export-fleet"> = async ({ actor, payload: { format, locale } }) => {
  const bytes = await writeFleet(await fleetRows(actor), format, locale);
  const name = renderText(fill(fleetImportText.fileName, { format }), locale);
  return async () => ({ fileId: (await storeFile(actor, name, [bytes])).id });
};
