import { renderText } from "@/engineering/units/render-text";
import { matchName } from "@/formats/dataset/name-pattern";
import { datasetText as text } from "@/messages/datasets";
import { exampleText } from "@/messages/example";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { addToDataset, describeRecordings } from "../datasets/dataset-items";
import { createDataset, datasetFields, getDataset } from "../datasets/datasets";
import { db } from "../platform/database";
import { live } from "../records/records";

/** Comes after the bench, whose recordings it gathers. It is left for the user to freeze. */
export async function addDatasetExample(actor: Actor, locale: Locale): Promise<void> {
  const [name, description, load, testRun] = [
    text.exampleName,
    text.exampleDescription,
    text.exampleColumn,
    exampleText.testRun,
  ].map((own) => renderText(own, locale));
  const run = await db().testRun.findFirstOrThrow({ where: { ...live(actor, "testRun"), name: testRun } });
  const { id } = await createDataset(actor, datasetFields.parse({ name, description }));
  await addToDataset(actor, id, { kind: "testRun", id: run.id });
  const dataset = await getDataset(actor, id);
  const edits = dataset.items.map((item) => ({
    recordingId: item.id,
    values: { c0: matchName("*-{load}", item.name)?.get("load") ?? "" },
  }));
  await describeRecordings(actor, dataset, {
    columns: [{ key: "c0", name: load, kind: "condition", unit: "%" }],
    edits,
  });
}
