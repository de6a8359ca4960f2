import { serveMetrics } from "@/server/admin/metrics";
import { openRoute } from "@/server/platform/http";

export function GET(request: Request): Promise<Response> {
  return openRoute(request, () => serveMetrics(request));
}
