import { isInputError } from "@/engineering/input-error";
import { summarizeChannel } from "@/formats/channel-summary";
import { readChannels } from "@/formats/read-recording";
import type { TableOptions } from "@/formats/table/options";
import { storePyramids } from "@/server/datasets/pyramids";
import type { Reading } from "@/server/datasets/recordings";
import { scoreIfWatched } from "@/server/monitoring/watch";
import { db, json } from "@/server/platform/database";
import { publish } from "@/server/platform/events";
import { readContent } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

const READING_SHARE = 0.6;

export const readRecording: JobHandler<"read-recording"> = async ({ actor, recordId: id, progress }) => {
  const { teamId } = actor;
  const { file, readOptions, testRunId } = await db().recording.findFirstOrThrow({
    where: { id, teamId },
    include: { file: true },
  });
  async function* bytes(): AsyncGenerator<Uint8Array> {
    let read = 0;
    for await (const chunk of readContent(file.sha256) as AsyncIterable<Buffer>) {
      yield chunk;
      progress((READING_SHARE * (read += chunk.length)) / file.size);
    }
  }

  const reading: Reading = { channels: [], warnings: [], preview: { lines: [], layout: {} } };
  try {
    const { channels, warnings } = await readChannels(bytes(), readOptions as TableOptions, reading.preview);
    Object.assign(reading, {
      channels: channels.map(summarizeChannel),
      pyramids: await storePyramids(channels, (share) => progress(READING_SHARE + (1 - READING_SHARE) * share)),
      warnings,
    });
  } catch (error) {
    // An unreadable file is a result: the user sees its top and the problem, and can correct the layout.
    if (!isInputError(error)) throw error;
    reading.problem = error.problems[0].text;
  }
  return async () => {
    await db().recording.update({ where: { id }, data: { reading: json(reading) } });
    await publish({ teamId, recordId: id, topic: "record" });
    await scoreIfWatched(actor, testRunId);
  };
};
