/** The path as a report's folder would hold it. Undefined for an address, or a path that leads out of the folder. */
export function picturePath(typed: string): string | undefined {
  const path = typed.normalize().replaceAll("\\", "/");
  if (/^(\/|~\/|[a-z][a-z\d+.-]*:)|\p{Cc}/iu.test(path)) return undefined;
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && !parts.pop()) return undefined;
    if (part && part !== "." && part !== "..") parts.push(part);
  }
  return parts.join("/");
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** What a typed path may mean, inside the folder. */
export function pathForms(typed: string): string[] {
  return [typed, decoded(typed)].flatMap((path) => picturePath(path) || []);
}

/**
 * Finds which of `paths` a typed one means. A report written on Windows ignores case, an editor writes a space as
 * `%20`, and LaTeX needs no extension.
 */
export function pathFinder(paths: string[]): (typed: string) => string | undefined {
  const forms = [(path: string) => path, (path: string) => path.toLowerCase()];
  const known = new Map<string, string>();
  for (const form of [...forms, (path: string) => path.toLowerCase().replace(/\.\w+$/, "")]) {
    for (const path of paths) {
      const name = form(picturePath(path) ?? "");
      if (name && !known.has(name)) known.set(name, path);
    }
  }
  return (typed) => forms.flatMap((form) => pathForms(typed).map((path) => known.get(form(path)))).find(Boolean);
}
