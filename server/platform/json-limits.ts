import { refuse } from "@/engineering/input-error";
import { requestText } from "@/messages/requests";
import { fill } from "@/messages/text";

const [DEEPEST, MOST_VALUES] = [64, 500_000];

/** Before parsing: deep nesting overflows the stack of whatever walks it, and each tiny value costs an object. */
export function checkJsonLimits(json: string): void {
  let [depth, values, isQuoted] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += sign === "\\" ? 1 : 0;
    else if (sign === "]" || sign === "}") depth--;
    else if (sign === "[" || sign === "{" || sign === ",") {
      if (sign !== "," && ++depth > DEEPEST) refuse("", fill(requestText.tooDeep, { limit: DEEPEST }));
      if (++values > MOST_VALUES) refuse("", fill(requestText.tooManyValues, { limit: MOST_VALUES }));
    }
  }
}

/** The guard has limited its size. An empty body is an empty object. */
export async function readJson(request: Request): Promise<unknown> {
  const json = await request.text();
  checkJsonLimits(json);
  try {
    return JSON.parse(json || "{}");
  } catch {
    refuse("", requestText.notJson);
  }
}
