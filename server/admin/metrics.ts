import { Gauge, Registry } from "prom-client";
import { bearerTokenIn } from "../api/tokens";
import { found, Refusal } from "../platform/errors";
import { log } from "../platform/log";
import { processMeasures } from "../platform/request-log";
import { hashOfToken } from "../platform/secrets";
import { settings } from "../platform/settings";
import { serverStatus, type ServerStatus } from "./status";

/** A registry for one scrape, so nothing stale is reported while the database is away. */
function gaugesOf(status: ServerStatus | void): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `prumo_${name}`, help, labelNames, registers: [registry] });
  gauge("database_up", "1 if the database answered").set(status ? 1 : 0);
  if (!status) return registry;

  const { queue, storage, backup } = status;
  gauge("workers", "Workers with a heartbeat").set(queue.workers);
  const jobs = gauge("jobs", "Jobs that wait, that run, or that failed in the last 24 hours", ["state"]);
  for (const state of ["queued", "running", "failed"] as const)
    jobs.labels(state).set(queue.jobs.reduce((sum, counts) => sum + counts[state], 0));
  gauge("queue_wait_seconds", "Age of the oldest waiting job").set(queue.longestWaitSeconds);
  gauge("unsent_mail", "Messages that the mail server has not taken").set(queue.unsentMail);
  gauge("database_bytes", "Size of the database").set(storage.database);
  gauge("files_bytes", "Size of the teams' files").set(storage.files);
  if (storage.disk) gauge("disk_free_bytes", "Free space for the data folder").set(storage.disk.free);
  const written = backup.written?.finishedAt.getTime() ?? 0;
  gauge("last_backup_timestamp_seconds", "When the last backup was written; 0 if none was").set(written / 1000);
  gauge("last_backup_problem", "1 if the latest attempt failed or lacks something").set(backup.problem ? 1 : 0);
  return registry;
}

/** Prometheus's text format. Without PRUMO_METRICS_TOKEN there is no such page. */
export async function serveMetrics({ headers }: Request): Promise<Response> {
  const token = found(settings().PRUMO_METRICS_TOKEN);
  // Hashes are compared, so the time taken says nothing of the token.
  if (hashOfToken(bearerTokenIn(headers)) !== hashOfToken(token)) throw new Refusal("UNAUTHORIZED");
  const status = await serverStatus().catch((err: unknown) => log.warn({ err }, "The server's status is unknown"));
  const parts = [await gaugesOf(status).metrics(), await processMeasures().registry.metrics()];
  return new Response(parts.join("\n"), {
    headers: { "content-type": Registry.PROMETHEUS_CONTENT_TYPE, "cache-control": "no-store" },
  });
}
