import type { Named } from "../records/listing";
import { folded } from "../records/search-text";

/** Who `@Name` refers to. The longest name wins, so `@Ana Paula` does not also call Ana. */
export function mentionedIn(body: string, people: Named[]): string[] {
  const names = people.map(({ id, name }) => ({ id, name: folded(name) }));
  return folded(body)
    .split(/(?<![\p{L}\d])@/u)
    .slice(1)
    .flatMap((after) => {
      const called = names.filter(
        ({ name }) => after.startsWith(name) && !/^[\p{L}\d]/u.test(after.slice(name.length)),
      );
      const longest = Math.max(...called.map(({ name }) => name.length));
      return called.filter(({ name }) => name.length === longest).map(({ id }) => id);
    });
}
