import { z } from "zod";
import { inputText } from "@/messages/input";
import { fill, type Text } from "@/messages/text";
import { InputError, type Problem } from "../input-error";

export function customIssue(text: Text): { code: "custom"; message: string; params: { text: Text } } {
  return { code: "custom", message: text.en, params: { text } };
}

/** Trimmed text that PostgreSQL can store: no NUL and no half of a surrogate pair. */
export function plainString(longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(longest)
    .refine((value) => !/[\0\p{Surrogate}]/u.test(value), { params: { text: inputText.controlCharacter } });
}

function sizeText(origin: string, limit: number, [characters, items, number]: Text[]): Text {
  return fill(origin === "string" ? characters : origin === "array" ? items : number, { limit });
}

function issueText(issue: z.core.$ZodIssue, given: unknown): Text {
  if (issue.code === "custom") return (issue.params?.text as Text | undefined) ?? inputText.wrongType;
  if (given === undefined || given === null || (typeof given === "string" && !given.trim())) return inputText.required;
  switch (issue.code) {
    case "too_small":
      return sizeText(issue.origin, Number(issue.minimum), [inputText.tooShort, inputText.tooFew, inputText.atLeast]);
    case "too_big":
      return sizeText(issue.origin, Number(issue.maximum), [inputText.tooLong, inputText.tooMany, inputText.atMost]);
    case "invalid_value":
      return fill(inputText.oneOf, { options: issue.values.join(", ") });
    case "invalid_union":
      return "options" in issue && Array.isArray(issue.options)
        ? fill(inputText.oneOf, { options: issue.options.join(", ") })
        : inputText.wrongType;
    case "invalid_format":
      return issue.format === "email" ? inputText.email : inputText.wrongType;
    default:
      return inputText.wrongType;
  }
}

export function valueAt(root: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((node, key) => (node as Record<PropertyKey, unknown> | null | undefined)?.[key], root);
}

export function problemsOf(error: z.ZodError, given: unknown): Problem[] {
  return error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((name) => ({
          field: [...issue.path, name].join("."),
          text: fill(inputText.unknownField, { name }),
        }))
      : [{ field: issue.path.join("."), text: issueText(issue, valueAt(given, issue.path)) }],
  );
}

/** zod overflows the stack on some 100,000 problems, as in a large table with a wrong column. The first must then do. */
function parse<Output>(schema: z.ZodType<Output>, given: unknown): z.ZodSafeParseResult<Output> {
  try {
    return schema.safeParse(given);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const firstOnly: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };
    return schema.safeParse(given, firstOnly);
  }
}

/** Parses, or throws an `InputError` that names every field at fault in both languages. */
export function validate<Output>(schema: z.ZodType<Output>, given: unknown): Output {
  const result = parse(schema, given);
  if (!result.success) throw new InputError(problemsOf(result.error, given));
  return result.data;
}
