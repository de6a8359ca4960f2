import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { z } from "zod";
import { isInputError, type Problem } from "@/engineering/input-error";
import { problemsOf } from "@/engineering/method/validate";
import { renderText } from "@/engineering/units/render-text";
import { errorText } from "@/messages/errors";
import { localeOf, type Locale } from "@/messages/text";
import { HTTP_STATUS, isRefusal } from "./errors";
import { log } from "./log";
import { isOutage } from "./outage";

const MOST_PROBLEMS = 200;
const STATUS = { ...HTTP_STATUS, BAD_REQUEST: 400, INTERNAL_SERVER_ERROR: 500 };

/** What the user is told. An unexpected error goes to the log, and none of it to the browser. */
export function problemsFor(error: unknown, input?: unknown): Problem[] {
  if (isRefusal(error)) return [{ field: "", text: error.text }];
  if (isInputError(error)) return error.problems.slice(0, MOST_PROBLEMS);
  if (error instanceof z.ZodError) return problemsOf(error, input).slice(0, MOST_PROBLEMS);
  return [{ field: "", text: isOutage(error) ? errorText.SERVICE_UNAVAILABLE : errorText.unexpected }];
}

/** In the shape that callers of `path` read: scripts, the tRPC client, or the pages' own uploads. */
export function refusalAt(path: string, error: unknown, locale: Locale): { status: number; body: object } {
  const code = isRefusal(error) ? error.code : isInputError(error) ? "BAD_REQUEST" : "INTERNAL_SERVER_ERROR";
  const [status, problems] = [STATUS[code], problemsFor(error)];
  if (path.startsWith("/api/v1/")) {
    return { status, body: { error: { field: problems[0].field, message: renderText(problems[0].text, locale) } } };
  }
  if (!path.startsWith("/api/trpc/")) return { status, body: { refusal: code, problems } };
  const json = { message: code, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus: status, problems } };
  return { status, body: { error: { json } } };
}

export function refusalResponse(request: Request, error: unknown, locale?: Locale): Response {
  locale ??= localeOf(request.headers.get("accept-language")) ?? "en";
  const { status, body } = refusalAt(new URL(request.url).pathname, error, locale);
  if (status === 500 && !request.signal.aborted) log.error({ err: error }, "A request failed");
  return Response.json(body, { status });
}
