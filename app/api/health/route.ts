import { liveWorkers } from "@/server/platform/heartbeat";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const workers = await liveWorkers().catch(() => null);
  return Response.json({ database: workers !== null, workers: workers ?? 0 }, { status: workers ? 200 : 503 });
}
