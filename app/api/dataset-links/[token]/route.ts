import { downloadVersion } from "@/server/datasets/download";
import { versionBehind } from "@/server/datasets/versions";
import { isRefusal } from "@/server/platform/errors";

export async function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  try {
    return await downloadVersion(request, versionBehind((await params).token));
  } catch (error) {
    if (isRefusal(error)) return new Response(null, { status: 404 });
    throw error;
  }
}
