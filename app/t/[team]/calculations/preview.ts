import type { Drawing } from "@/engineering/figures/drawing";
import { isInputError, type Problem } from "@/engineering/input-error";
import type { Method } from "@/engineering/method/method";
import { validate } from "@/engineering/method/validate";
import type { Sheet } from "@/engineering/sheet/sheet";

export type Preview = { sheet?: Sheet; sketch?: Drawing[]; problems: Problem[] };

/** Runs a light method in the browser; a heavy one only has its input checked and drawn. */
export function previewOf(method: Method, input: unknown): Preview {
  try {
    if (!method.heavy) return { sheet: method.run(input), problems: [] };
    validate(method.input, input);
    return { sketch: method.sketch?.(input), problems: [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { problems: error.problems };
  }
}
