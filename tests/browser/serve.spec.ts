import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { prumo as command, startPrumo } from "../support/prumo";
import { expect, PASSWORD, register, test } from "./fixtures";

const pidFile = ({ env }) => join(env.PRUMO_DATA, "postgres/data/postmaster.pid");
const health = ({ url }) =>
  fetch(`${url}/api/health`).then(
    ({ status }) => status,
    () => "down",
  );

test("it survives being killed, resets a password from the terminal, and Ctrl+C stops everything", async ({ page }) => {
  const first = await startPrumo();
  expect(await health(first)).toBe(200);
  expect(statSync(join(first.env.PRUMO_DATA, "secrets/session")).mode & 0o077).toBe(0);
  expect(command(["serve", "--json"], first.env)).toMatchObject({ status: 2, json: { error: { field: "PORT" } } });
  await page.goto(first.setupLink);
  await page.getByLabel("Team name").fill("Test lab");
  await register(page, "First user", "first@example.com");
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();

  await first.stop({ keepData: true, signal: "SIGKILL" });
  await expect.poll(() => health(first)).toBe("down");
  const second = await startPrumo(first.env);
  expect(second.setupLink).toBeUndefined();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();

  const { json } = command(["user", "reset", "first@example.com", "--json"], second.env);
  await page.goto(json.url, { waitUntil: "networkidle" });
  await page.getByLabel("New password").fill(`new ${PASSWORD}`);
  await page.getByRole("button", { name: "Save password" }).click();
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();

  expect(existsSync(pidFile(second))).toBe(true);
  expect(await second.stop({ keepData: true })).toBe(0);
  expect([await health(second), existsSync(pidFile(second))]).toEqual(["down", false]);
  await second.stop();
});

test("a cookie is worthless after signing out, and other sites and oversized bodies are refused", async ({
  owner,
  prumo,
}) => {
  const cookie = (await owner.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  const status = async (path, { headers, ...init } = {}) =>
    (await fetch(`${prumo.url}/api/${path}`, { ...init, headers: { cookie, ...headers } })).status;
  const rename = (headers, name = "Name") =>
    status("trpc/accounts.updateProfile", {
      method: "POST",
      body: JSON.stringify({ json: { name } }),
      headers: { "content-type": "application/json", ...headers },
    });
  expect([await rename({}), await rename({ origin: "http://elsewhere.example" })]).toEqual([200, 403]);
  expect(await rename({}, "x".repeat(5e6)).catch(() => 413)).toBe(413);

  await owner.getByRole("button", { name: /first@example.com/ }).click();
  await owner.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(owner.getByRole("heading", { name: "Sign in" })).toBeVisible();
  expect([
    await status("trpc/teams.mine"),
    await status("uploads/recordings", { method: "PUT", body: "1" }),
    await status("files/a/b"),
  ]).toEqual([401, 401, 401]);
});
