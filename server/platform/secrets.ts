import { createHash, randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Only this is stored, so a copy of the database opens no link. */
export function hashOfToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Generated at the first start and kept in the data folder, readable by its owner alone. */
export function storedSecret(dataFolder: string, name: string): string {
  const folder = join(dataFolder, "secrets");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, name);
  if (!existsSync(file)) writeFileSync(file, randomToken(), { mode: 0o600, flag: "wx", flush: true });
  return readFileSync(file, "utf8").trim();
}
