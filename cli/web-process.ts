import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { packagePath } from "@/server/platform/package-root";
import { admitRequest } from "@/server/platform/request-guard";
import { settings } from "@/server/platform/settings";
import { untilStopped } from "@/server/platform/until-stopped";

void untilStopped().then(() => process.exit(0));

const dev = process.env.NODE_ENV === "development";
const { HOST, PORT } = settings();
// No limit on a whole request, since an upload may take an hour; a silent connection is dropped instead.
const server = createServer({ requestTimeout: 0, headersTimeout: 60_000, keepAliveTimeout: 65_000 }).setTimeout(
  120_000,
);
const app = next({ dev, dir: packagePath(), hostname: HOST, port: PORT, httpServer: server });
await app.prepare();
const handle = app.getRequestHandler();

server.on("request", (request, response) => admitRequest(request, response, dev, () => void handle(request, response)));
await once(server.listen(PORT, HOST), "listening");
process.send?.("ready");
