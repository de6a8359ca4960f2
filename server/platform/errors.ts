import { renderText } from "@/engineering/units/render-text";
import { errorText } from "@/messages/errors";
import type { Text } from "@/messages/text";

export const HTTP_STATUS = {
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  PAYLOAD_TOO_LARGE: 413,
  TOO_MANY_REQUESTS: 429,
  SERVICE_UNAVAILABLE: 503,
};
export type RefusalCode = keyof typeof HTTP_STATUS;

/** An operation declined for a reason that the user may be told. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly code: RefusalCode,
    readonly text: Text = errorText[code],
  ) {
    super(renderText(text, "en"));
  }
}

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

/** Someone else's record is not found either: its existence is not theirs to know. */
export function found<Row>(row: Row | null | undefined): Row {
  if (row === null || row === undefined) throw new Refusal("NOT_FOUND");
  return row;
}
