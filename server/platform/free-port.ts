import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

/** Binds and releases `port`, or any free one. Rejects if it cannot be bound. */
export async function freePort(host = "127.0.0.1", port = 0): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return bound;
}
