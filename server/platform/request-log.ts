import type { IncomingMessage, ServerResponse } from "node:http";
import { collectDefaultMetrics, Histogram, Registry } from "prom-client";
import pino from "pino";
import { settings } from "./settings";

/** Words, ids and procedures' names. Any other part of a path may be a link's token, whole or cut. */
const HARMLESS = /^([a-z\d._-]{0,30}|[\da-f-]{36}|([a-z][a-zA-Z]*\.[a-zA-Z]+(,|$))+)$/;
const AREAS = ["auth", "files", "trpc", "uploads", "v1"];

type Measures = { registry: Registry; seconds: Histogram<"area" | "status"> };
// On globalThis, because the web process counts and a route of Next.js, with its own copy of this module, reports.
const shared = globalThis as { prumoMeasures?: Measures };
let requests: pino.Logger | undefined;

export function processMeasures(): Measures {
  if (shared.prumoMeasures) return shared.prumoMeasures;
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const seconds = new Histogram({
    name: "prumo_http_request_duration_seconds",
    help: "Time until the answer was sent",
    labelNames: ["area", "status"],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10],
    registers: [registry],
  });
  return (shared.prumoMeasures = { registry, seconds });
}

function areaOf(path: string, { headers }: IncomingMessage): string {
  if (headers.accept === "text/event-stream") return "events";
  if (!path.startsWith("/api/")) return "pages";
  return AREAS.find((area) => path.startsWith(`/api/${area}/`)) ?? "other";
}

/** One line and one measure when the request ends. Its query, headers and body are never written. */
export function recordRequest(path: string, address: string, request: IncomingMessage, response: ServerResponse): void {
  const [started, { method }] = [performance.now(), request];
  response.once("close", () => {
    // 499 is nginx's status for a caller who left first.
    const [ms, status] = [performance.now() - started, response.headersSent ? response.statusCode : 499];
    processMeasures().seconds.observe({ area: areaOf(path, request), status }, ms / 1000);
    if (!settings().PRUMO_LOG_REQUESTS) return;
    // Lines are dropped rather than requests held up, should nothing read the log.
    requests ??= pino({ base: { pid: process.pid } }, pino.destination({ dest: 2, sync: false, maxLength: 2 ** 20 }));
    const parts = path
      .slice(0, 500)
      .split("/")
      .map((part) => (HARMLESS.test(part) ? part : "[hidden]"));
    requests.info({ method, path: parts.join("/"), status, ms: Math.round(ms), address }, "request");
  });
}
