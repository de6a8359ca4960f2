import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Next.js reaches each package that it does not bundle through a link, such as .next/node_modules/pg-587764f78a6c7a9c.
 * npm packs no links, so the build is made to ask for the package by its own name, which package.json must list.
 * @param {string} root
 */
export function unlinkExternals(root) {
  const [folder, server] = [join(root, ".next", "node_modules"), join(root, ".next", "server")];
  if (!existsSync(folder)) return;
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const links = readdirSync(folder).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(folder, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  const renamed = links.map((link) => [link, link.replace(/-[\da-f]{16}$/, "")]);
  for (const [, name] of renamed)
    if (!dependencies[name]) throw new Error(`The web app loads ${name}, which is not among the dependencies`);
  for (const file of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".js")) continue;
    const code = readFileSync(join(server, file), "utf8");
    const changed = renamed.reduce((text, [link, name]) => text.replaceAll(link, name), code);
    if (changed !== code) writeFileSync(join(server, file), changed);
  }
  rmSync(folder, { recursive: true });
}
