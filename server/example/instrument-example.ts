import { addMonths, todayIn } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { instrumentText as text } from "@/messages/instruments";
import { torquemeterExampleText } from "@/messages/machine-examples";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { issueCertificate, listCalibrationRuns } from "../instruments/certificates";
import { createInstrument } from "../instruments/instruments";
import { found } from "../platform/errors";

/** Comes after the torquemeter's project, whose static calibration it certifies. */
export async function addInstrumentExample(actor: Actor, locale: Locale): Promise<void> {
  const [name, notes, calibration] = [text.exampleName, text.exampleNotes, torquemeterExampleText.static].map((own) =>
    renderText(own, locale),
  );
  const { id } = await createInstrument(actor, { name, notes, manufacturer: "", serialNumber: "" });
  const run = found((await listCalibrationRuns(actor)).find((own) => own.name === calibration));
  const issuedOn = addMonths(todayIn("UTC"), -2);
  await issueCertificate(actor, id, { runId: run.id, issuedOn, dueOn: addMonths(issuedOn, 12) });
}
