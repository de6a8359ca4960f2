import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { InputError } from "@/engineering/input-error";
import { renderText } from "@/engineering/units/render-text";
import { requestText } from "@/messages/requests";
import { fill, localeOf } from "@/messages/text";
import { Refusal } from "./errors";
import { RateLimit } from "./rate-limit";
import { problemsFor, refusalAt } from "./refusals";
import { recordRequest } from "./request-log";
import { settings } from "./settings";
import { Turns } from "./turns";

/** Set from the socket on every request, so a client cannot choose the address that it is throttled by. */
export const ADDRESS_HEADER = "x-prumo-address";
const LARGEST_BODY_MB = 4;
const STREAMED = /^(PUT \/api\/uploads\/[\w-]+|POST \/api\/v1\/recordings)$/;
const UNCOUNTED = /^\/(_next\/static\/|api\/health$)/;
/** Nothing under /api is a page: should a browser ever show a file as one, it runs nothing and has no origin. */
const FILE_POLICY = "default-src 'none'; frame-ancestors 'none'; sandbox allow-downloads";
const LINGER_MS = 5000;
const LARGE_BODY = 2 ** 16;

const rateLimit = new RateLimit();
/** A body is parsed whole, so only a few large ones are read at once. By address, so a slow sender holds up no others. */
const largeBodies = new Turns(4);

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
  const { origin, host, "sec-fetch-site": site } = headers;
  if (origin === undefined) return site === "cross-site" || site === "same-site";
  return origin !== settings().PRUMO_URL && origin.replace(/^https?:\/\//, "") !== host;
}

function addressOf({ headers, socket }: IncomingMessage): string {
  const forwarded =
    settings().PRUMO_TRUST_PROXY &&
    String(headers["x-forwarded-for"] ?? "")
      .split(",")
      .at(-1)
      ?.trim();
  return forwarded || (socket.remoteAddress ?? "");
}

function faultOf(path: string, request: IncomingMessage): Error | undefined {
  const { method, headers } = request;
  if (method === "GET" || method === "HEAD") return undefined;
  if (comesFromElsewhere(request)) return new Refusal("FORBIDDEN", requestText.fromElsewhere);
  if (STREAMED.test(`${method} ${path}`)) return undefined;
  if (headers["transfer-encoding"]) return new InputError([{ field: "", text: requestText.lengthMissing }]);
  if (!(Number(headers["content-length"]) > LARGEST_BODY_MB * 2 ** 20)) return undefined;
  return new Refusal("PAYLOAD_TOO_LARGE", fill(requestText.bodyTooLarge, { limit: LARGEST_BODY_MB }));
}

function turnAway(path: string, fault: Error, request: IncomingMessage, response: ServerResponse): void {
  const locale = localeOf(request.headers["accept-language"]) ?? "en";
  const { status, body } = refusalAt(path, fault, locale);
  const [type, text] = path.startsWith("/api/")
    ? ["application/json", JSON.stringify(body)]
    : ["text/plain; charset=utf-8", renderText(problemsFor(fault)[0].text, locale)];
  response.writeHead(status, { "content-type": type, "content-length": Buffer.byteLength(text), connection: "close" });
  response.write(text);
  // Many clients read only once they have sent everything, and would see a broken connection instead of the reason.
  const linger = setTimeout(() => response.end(), LINGER_MS);
  response.once("close", () => clearTimeout(linger));
  request.once("end", () => response.end()).resume();
}

/** Sets the headers of every response, and logs it. Calls `serve` unless it refuses the request. */
export function admitRequest(
  request: IncomingMessage,
  response: ServerResponse,
  dev: boolean,
  serve: () => void,
): void {
  const { headers, method, url = "/" } = request;
  // With ".." resolved, as Next.js will read it.
  const path = URL.parse(url.startsWith("/") ? `http://prumo${url}` : url)?.pathname ?? "/";
  const address = (headers[ADDRESS_HEADER] = addressOf(request));
  recordRequest(path, address, request, response);
  // Next.js reads the nonce for its scripts from the request.
  const policy = (headers["content-security-policy"] = contentPolicy(dev));
  response.setHeader("content-security-policy", path.startsWith("/api/") ? FILE_POLICY : policy);
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("referrer-policy", "same-origin");

  const wait = UNCOUNTED.test(path) ? 0 : rateLimit.spend(address, headers);
  if (wait) response.setHeader("retry-after", wait);
  const fault = wait ? new Refusal("TOO_MANY_REQUESTS", requestText.tooFast) : faultOf(path, request);
  if (fault) return turnAway(path, fault, request, response);
  const isLarge = Number(headers["content-length"]) > LARGE_BODY && !STREAMED.test(`${method} ${path}`);
  if (isLarge) response.once("close", largeBodies.join(address, serve));
  else serve();
}
