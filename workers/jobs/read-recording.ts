import { isInputError } from "@/engineering/input-error";
import { overviewPlot } from "@/engineering/signal/overview-plot";
import { summarizeChannel } from "@/formats/channel-summary";
import { readChannels } from "@/formats/read-recording";
import type { TableOptions } from "@/formats/table/options";
import type { Reading } from "@/server/datasets/recordings";
import { db, json } from "@/server/platform/database";
import { publish } from "@/server/platform/events";
import { readContent } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

const PLOTTED_CHANNELS = 8;

export const readRecording: JobHandler<"read-recording"> = async ({ actor: { teamId }, recordId: id, progress }) => {
  const { file, readOptions } = await db().recording.findFirstOrThrow({
    where: { id, teamId },
    include: { file: true },
  });
  async function* bytes(): AsyncGenerator<Uint8Array> {
    const stream = readContent(file.sha256);
    for await (const chunk of stream) {
      yield chunk as Buffer;
      progress(stream.bytesRead / file.size);
    }
  }

  const reading: Reading = { channels: [], warnings: [], plots: [], preview: { lines: [], layout: {} } };
  try {
    const { channels, warnings } = await readChannels(bytes(), readOptions as TableOptions, reading.preview);
    Object.assign(reading, {
      channels: channels.map(summarizeChannel),
      plots: channels.slice(0, PLOTTED_CHANNELS).map(overviewPlot),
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
  };
};
