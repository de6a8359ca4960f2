import { found } from "@/server/platform/errors";
import { openRoute } from "@/server/platform/http";
import { calendarFeed } from "@/server/schedule/calendar-feed";

const headers = { "content-type": "text/calendar; charset=utf-8", "cache-control": "no-store" };

export function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  return openRoute(request, async () => new Response(found(await calendarFeed((await params).token)), { headers }));
}
