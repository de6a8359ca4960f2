import { inputText } from "@/messages/input";
import { fill } from "@/messages/text";
import { traffic } from "./elevator/traffic";
import { refuse } from "./input-error";
import type { Method } from "./method/method";

export const METHODS: readonly Method[] = [
  // One line a method, in the order that lists show them.
  traffic,
];

export function findMethod(id: string): Method {
  const known = METHODS.map((method) => method.id).join(", ");
  return METHODS.find((method) => method.id === id) ?? refuse("method", fill(inputText.unknownMethod, { id, known }));
}
