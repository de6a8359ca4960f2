import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { settings } from "./settings";

/** Set from the socket on every request, so a client cannot choose the address that it is throttled by. */
export const ADDRESS_HEADER = "x-prumo-address";
const LARGEST_JSON = 4 * 2 ** 20;
const STREAMED = /^\/api\/uploads\//;

function contentPolicy(dev: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString("base64")}'${dev ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

function comesFromElsewhere({ headers }: IncomingMessage): boolean {
  const { origin, host } = headers;
  return origin !== undefined && origin !== settings().PRUMO_URL && origin.replace(/^https?:\/\//, "") !== host;
}

/** Sets the headers of every response. Returns the status to refuse the request with, if any. */
export function guardRequest(request: IncomingMessage, response: ServerResponse, dev: boolean): number | undefined {
  const { headers } = request;
  const forwarded = settings().PRUMO_TRUST_PROXY
    ? String(headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
        ?.trim()
    : "";
  headers[ADDRESS_HEADER] = forwarded || request.socket.remoteAddress;
  // Next.js reads the nonce for its scripts from the request.
  headers["content-security-policy"] = contentPolicy(dev);
  response.setHeader("content-security-policy", headers["content-security-policy"]);
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("referrer-policy", "same-origin");

  if (request.method === "GET" || request.method === "HEAD") return undefined;
  if (comesFromElsewhere(request)) return 403;
  if (STREAMED.test(request.url ?? "")) return undefined;
  if (headers["transfer-encoding"]) return 411;
  return Number(headers["content-length"]) > LARGEST_JSON ? 413 : undefined;
}
