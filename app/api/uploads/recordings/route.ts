import { z } from "zod";
import { validate } from "@/engineering/method/validate";
import { addRecording } from "@/server/datasets/recordings";
import { assertWithinUploadLimit, type Bytes } from "@/server/platform/file-store";
import { teamRoute } from "@/server/platform/http";
import { id, name } from "@/server/platform/schemas";

const upload = z.object({ testRunId: id, name });

/** The body is the file itself, streamed to disk. */
export function PUT(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return teamRoute(request, query.teamId, async (actor) => {
    const { testRunId, name } = validate(upload, query);
    assertWithinUploadLimit(Number(request.headers.get("content-length")));
    return Response.json(
      await addRecording(actor, testRunId, name.normalize("NFC"), (request.body as Bytes | null) ?? []),
    );
  });
}
