import { found } from "@/server/platform/errors";
import { downloadOf, openRoute } from "@/server/platform/http";
import { reportsByLink } from "@/server/signing/building-link";

export function GET(
  request: Request,
  { params }: { params: Promise<{ token: string; id: string }> },
): Promise<Response> {
  return openRoute(request, async () => {
    const { token, id } = await params;
    return downloadOf(found((await reportsByLink(token))?.reports.find(({ revisionId }) => revisionId === id)).file);
  });
}
