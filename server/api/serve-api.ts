import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { renderText } from "@/engineering/units/render-text";
import { apiText } from "@/messages/api";
import { fill, localeOf } from "@/messages/text";
import { Refusal } from "../platform/errors";
import { assertWithinLimit, type Bytes } from "../platform/file-store";
import { readJson } from "../platform/json-limits";
import { isOutage } from "../platform/outage";
import { refusalResponse } from "../platform/refusals";
import type { Call, Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { openApiDocument } from "./openapi";
import { bearerOf } from "./tokens";

const POLL_MS = 250;

const ROUTES = Object.values(ENDPOINTS).map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${endpoint.route.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

function match(route: string): { endpoint: Endpoint; inPath: object } {
  for (const { endpoint, pattern } of ROUTES) {
    const matched = pattern.exec(route);
    if (matched) return { endpoint, inPath: { ...matched.groups } };
  }
  throw new Refusal("NOT_FOUND", fill(apiText.noEndpoint, { request: route.slice(0, 200) }));
}

/** Strict, so that a misspelt name is told rather than ignored. */
async function inputOf(
  request: Request,
  { params = {}, body }: Endpoint,
  inPath: object,
): Promise<Record<string, unknown>> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return {
    ...validate(z.strictObject(params), { ...query, ...inPath }),
    ...(body && validate(z.strictObject(body), await readJson(request))),
  };
}

function fileIn({ headers, body }: Request): Bytes {
  if (/^multipart\//i.test(headers.get("content-type") ?? "")) refuse("", apiText.notAForm);
  assertWithinLimit(Number(headers.get("content-length")));
  return (async function* () {
    let size = 0;
    for await (const chunk of (body as Bytes | null) ?? []) {
      size += chunk.length;
      yield chunk;
    }
    if (!size) refuse("", apiText.emptyFile);
  })();
}

function waiter({ headers, signal }: Request): Call["wait"] {
  return async (seconds, isOver) => {
    const deadline = Date.now() + seconds * 1000;
    while (Date.now() < deadline && !(await isOver())) {
      await sleep(POLL_MS, undefined, { signal });
      // A token that is revoked meanwhile gets no answer.
      await bearerOf(headers);
    }
  };
}

function answerOf({ output, route }: Endpoint, result: unknown): Response {
  if (typeof output === "string") {
    (result as Response).headers.set("content-type", output);
    return result as Response;
  }
  const { data, error } = output.safeParse(JSON.parse(JSON.stringify(result)));
  if (error) throw new Error(`The answer to ${route} is not as described`, { cause: error });
  return Response.json(data, { headers: { "cache-control": "no-store" } });
}

/** Everything under /api/v1. A session's cookie counts for nothing here, so no other site can make a browser call it. */
export async function serveApi(request: Request): Promise<Response> {
  const route = `${request.method} ${new URL(request.url).pathname.replace("/api/v1", "")}`;
  if (route === "GET /openapi.json") return Response.json(openApiDocument());
  let asked = localeOf(request.headers.get("accept-language"));
  try {
    const bearer = await bearerOf(request.headers);
    const locale = (asked ??= bearer.locale);
    const { endpoint, inPath } = match(route);
    const { scope, takesFile } = endpoint;
    if (scope && !bearer.token.scopes.includes(scope))
      throw new Refusal("FORBIDDEN", fill(apiText.lacksScope, { scope }));
    const input = await inputOf(request, endpoint, inPath);
    const call: Call = {
      ...{ ...bearer, locale, bytes: takesFile ? fileIn(request) : [], wait: waiter(request) },
      say: (text) => renderText(text, locale),
    };
    return answerOf(endpoint, await endpoint.run(call, input));
  } catch (error) {
    const response = refusalResponse(request, isOutage(error) ? new Refusal("SERVICE_UNAVAILABLE") : error, asked);
    if (response.status === 401) response.headers.set("www-authenticate", "Bearer");
    if (response.status === 503) response.headers.set("retry-after", "2");
    return response;
  }
}
