import { downloadVersion } from "@/server/datasets/download";
import { versionBehind } from "@/server/datasets/versions";
import { openRoute } from "@/server/platform/http";

export function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  return openRoute(request, async () => downloadVersion(request, versionBehind((await params).token)));
}
