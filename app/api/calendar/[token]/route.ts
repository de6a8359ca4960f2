import { calendarFeed } from "@/server/schedule/calendar-feed";

export async function GET(_: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  const feed = await calendarFeed((await params).token);
  if (!feed) return new Response(null, { status: 404 });
  return new Response(feed, {
    headers: { "content-type": "text/calendar; charset=utf-8", "cache-control": "no-store" },
  });
}
