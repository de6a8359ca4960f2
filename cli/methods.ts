import { z } from "zod";
import { fieldLines } from "@/engineering/method/field-lines";
import { findMethod, METHODS } from "@/engineering/registry";
import { cliText } from "@/messages/cli";
import type { Output } from "./output";

export function showMethods(id: string | undefined, output: Output): void {
  const methods = (id ? [findMethod(id)] : METHODS).map(({ id, version, title, summary }) => {
    return { id, version, title: output.text(title), summary: output.text(summary) };
  });
  if (!id) return output.result({ methods }, () => output.table(methods.map(({ id, title }) => [id, title])));

  const { input, field, example } = findMethod(id);
  const [{ title, summary }] = methods;
  output.result({ ...methods[0], input: z.toJSONSchema(input, { io: "input" }), example }, () => {
    output.say(`${title}\n${summary}\n`);
    output.table(fieldLines(field, output.locale));
    output.say(`\n${output.text(cliText.example)}\n${JSON.stringify(example, null, 2)}`);
  });
}
