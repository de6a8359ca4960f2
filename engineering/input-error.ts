import type { Text } from "@/messages/text";
import { renderText } from "./units/render-text";

/** `field` is a dotted path such as `stages.1.efficiency`; empty when no single field is at fault. */
export type Problem = { field: string; text: Text };

/** Input that the user can correct. The first problem is the one that a command line reports. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly problems: Problem[]) {
    // Wording each of a large table's problems would take seconds.
    super(
      problems
        .slice(0, 20)
        .map(({ field, text }) => `${field}: ${renderText(text, "en")}`)
        .join("\n"),
    );
  }
}

// By name, because the web build and the server bundle each hold a copy of the class.
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

export function refuse(field: string, text: Text): never {
  throw new InputError([{ field, text }]);
}
