import { once } from "node:events";
import { createServer } from "node:http";
import { DEAD_AFTER_SECONDS } from "@/server/platform/heartbeat";
import { settings } from "@/server/platform/settings";
import type { Child } from "./child";

/** For a machine without the web app: 200 while all of its own workers reach the database. */
export async function serveWorkerHealth(workers: Child[]): Promise<void> {
  const server = createServer((request, response) => {
    const alive = workers.filter(({ heardAt }) => Date.now() - heardAt < DEAD_AFTER_SECONDS * 1000).length;
    if (request.url !== "/api/health") return void response.writeHead(404).end();
    response.writeHead(alive === workers.length ? 200 : 503, {
      connection: "close",
      "content-type": "application/json",
    });
    response.end(JSON.stringify({ database: alive > 0, workers: alive }));
  });
  await once(server.listen(settings().PORT, settings().HOST).unref(), "listening");
}
