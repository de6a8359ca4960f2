import { isInputError } from "@/engineering/input-error";
import { renderText } from "@/engineering/units/render-text";

/** The field and English message of an `InputError`. Anything else is thrown on. */
export function problemOf(error) {
  if (!isInputError(error)) throw error;
  const [{ field, text }] = error.problems;
  return { field, message: renderText(text, "en") };
}

export function refusedAt(run) {
  try {
    run();
  } catch (error) {
    return problemOf(error);
  }
  throw new Error("The input was not refused");
}
