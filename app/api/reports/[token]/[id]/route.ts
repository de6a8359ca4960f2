import { downloadOf } from "@/server/platform/http";
import { reportsByLink } from "@/server/signing/building-link";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ token: string; id: string }> },
): Promise<Response> {
  const { token, id } = await params;
  const report = (await reportsByLink(token))?.reports.find(({ revisionId }) => revisionId === id);
  return report ? downloadOf(report.file) : new Response(null, { status: 404 });
}
