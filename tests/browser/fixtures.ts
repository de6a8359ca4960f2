import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { pdfText } from "../support/pdf";
import { startKeptPrumo } from "./kept-prumo";

export { expect };
export const PASSWORD = "correct horse battery";
export const PHONE = { width: 390, height: 844 };

function expectCleanLog(prumo) {
  expect(prumo.output()).not.toContain('"level":50');
}

/** Each test gets an empty Prumo, and fails on any error in a page or in the server's log. */
export const test = base.extend({
  kept: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use) => {
      const kept = {};
      await use(kept);
      if (!kept.prumo) return;
      await kept.prumo.stop();
      expectCleanLog(kept.prumo);
    },
    { scope: "worker" },
  ],
  prumo: async ({ kept, context, browser }, use) => {
    const prumo = (kept.prumo ??= await startKeptPrumo());
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    await use(prumo);
    for (const other of browser.contexts()) if (other !== context) await other.close();
    for (const page of context.pages()) await page.close();
    // After a failure, Playwright replaces the worker, and so its Prumo.
    if (test.info().status === "passed" && !(await prumo.empty())) {
      kept.prumo = undefined;
      await prumo.stop();
    }
    expect(errors).toEqual([]);
    expectCleanLog(prumo);
  },
  /** The first account, signed in, on its team's home page. */
  owner: async ({ prumo, page }, use) => {
    await page.goto(prumo.setupLink);
    await page.getByLabel("Team name").fill("Test lab");
    await register(page, "First user", "first@example.com");
    await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();
    await use(page);
  },
});

export async function register(page, name, email) {
  await page.waitForLoadState("networkidle");
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("E-mail").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create account" }).click();
}

export async function signIn(page) {
  await page.waitForURL(/sign-in/, { waitUntil: "networkidle" });
  await page.getByLabel("E-mail").fill("First@Example.com");
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
}

export async function goTo(page, section) {
  await page.getByRole("navigation", { name: "Menu" }).getByRole("link", { name: section }).click();
  await expect(page.getByRole("heading", { level: 1, name: section })).toBeVisible();
}

/** Opens the dialog of `button`, fills it in and waits for the new record's page. */
export async function create(page, button, fields) {
  await page.getByRole("button", { name: button }).click();
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) await setField(dialog, label, value);
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(page.getByRole("heading", { level: 1, name: fields.Name })).toBeVisible();
}

export async function setField(scope, label, value) {
  const field = scope.getByLabel(label, { exact: true });
  if ((await field.evaluate((element) => element.tagName)) === "SELECT") await field.selectOption({ label: value });
  else await field.fill(value);
}

/** Invites someone, who joins in a browser of their own. */
export async function colleagueOf(owner, browser, role, name = "Second user") {
  await goTo(owner, "Team");
  await owner.getByRole("button", { name: "Invite" }).click();
  await setField(owner.getByRole("dialog"), "Role", role);
  await owner.getByRole("button", { name: "Create link" }).click();
  const link = await owner.getByLabel("Invitation link").inputValue();
  await owner.keyboard.press("Escape");
  const page = await (await browser.newContext()).newPage();
  await page.goto(link);
  await register(page, name, `${name.replaceAll(" ", ".")}@example.com`);
  await expect(page.getByRole("heading", { name: role === "Outside reviewer" ? "Documents" : "Home" })).toBeVisible();
  return page;
}

export async function downloadPdf(page, button = "Download PDF", savedAs = undefined) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  const path = savedAs ?? test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return pdfText(readFileSync(path));
}

/** No serious fault for axe, and nothing wider than the screen. `SCREENSHOTS=1` leaves a picture in test-results. */
export async function expectSoundPage(page, name) {
  await expect(page.getByRole("status", { name: /Loading|Carregando/ })).toHaveCount(0);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: test.info().outputPath(`${name}.png`), fullPage: true });
  // The legacy mode opens no second page for the results; it only skips frames of other origins, and Prumo has none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ preload: false, resultTypes: ["violations"] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect.soft(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `${name} overflows`)
    .toBeLessThanOrEqual(0);
}
