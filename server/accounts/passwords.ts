import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { z } from "zod";

export const newPassword = z.string().min(10).max(200);

/** One of the equivalent scrypt settings in OWASP's Password Storage Cheat Sheet; 32 MB a hash. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    // Phones and desktops compose accents differently.
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join("$");
}

/** Takes as long without a hash as with one, so the time does not tell which accounts exist. */
export async function passwordMatches(password: string, hash: string | undefined): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt, key] = hash.split("$");
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, "base64"), { N: +N, r: +r, p: +p }),
    Buffer.from(key, "base64"),
  );
}
