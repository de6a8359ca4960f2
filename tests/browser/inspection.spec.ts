import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { verifyPdf } from "@/formats/pdf/verify-pdf";
import { testCertificate } from "../support/certificate";
import { sidewaysPhoto } from "../support/inspection";
import { colleagueOf, downloadPdf, expect, expectSoundPage, goTo, PHONE, setField, signIn, test } from "./fixtures";

const FLEET = `Carteira de elevadores
Condomínio;Bairro;Nº;Capacidade (kg);Velocidade (m/min);Última inspeção
Edifício São João;Centro;007;1.050;60;29/02/2024
Torre Sul;Lapa;A;pesado;45;13/05/2025
`;

async function importAndSchedule(page, technician) {
  await goTo(page, "What is due");
  await page.getByRole("link", { name: "Import the fleet" }).first().click();
  await expect(page.getByRole("heading", { name: "Import the fleet" })).toBeVisible();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "frota.csv", mimeType: "text/csv", buffer: Buffer.from(FLEET, "latin1") });
  await page.getByLabel("Elevator", { exact: true }).selectOption({ label: "Nº" });
  await expect(page.getByRole("row", { name: /^4 Capacidade \(kg\)/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /007 1050\skg 1\sm\/s Feb 29, 2024/ })).toBeVisible();
  await expectSoundPage(page, "import");
  await page.getByRole("button", { name: "Import 1 elevator" }).click();
  await expect(page.getByText("New elevators: 1.")).toBeVisible();

  await goTo(page, "What is due");
  await expect(page.getByRole("row", { name: /Edifício São João · 007 Feb 28, 2025/ })).toBeVisible();
  await page.getByRole("button", { name: "Select all (1)" }).click();
  await page.getByRole("button", { name: "Schedule inspection" }).click();
  await setField(page.getByRole("dialog"), "Technician", technician);
  await page.getByRole("dialog").getByRole("button", { name: "Schedule inspection" }).click();
  await expect(page.getByRole("button", { name: "1 Scheduled", exact: true })).toBeVisible();
}

const item = (page, name) => page.getByRole("group", { name });
const answer = (page, name, label) => item(page, name).getByRole("button", { name: label, exact: true });

async function measure(page, name, values) {
  for (const [label, value] of Object.entries(values)) await setField(item(page, name), label, value);
}

test("an inspection survives no network, a closed browser and an expired login, and ends as a signed PDF", async ({
  owner,
  prumo,
  launchOptions,
  browser,
}) => {
  test.slow();
  await importAndSchedule(owner, "First user");
  await expectSoundPage(owner, "due");

  // A real profile, in a time zone a day away from the team's.
  const openPhone = (offline) =>
    chromium.launchPersistentContext(test.info().outputPath("profile"), {
      ...launchOptions,
      viewport: PHONE,
      timezoneId: "Pacific/Kiritimati",
      offline,
    });
  let context = await openPhone(false);
  let phone = await context.newPage();
  await phone.goto(`${prumo.url}/field`);
  await signIn(phone);
  await phone.getByRole("button", { name: "Take the day's inspections" }).click();
  await expect(phone.getByText("Ready to open offline")).toBeVisible();
  await phone.getByRole("link", { name: /Edifício São João · 007/ }).click();
  const address = phone.url();

  // Not only emulated: the server is down too.
  await context.setOffline(true);
  await prumo.stop({ keepData: true });
  await measure(phone, "Diameter of the suspension ropes", {
    "Rope nominal diameter": "13",
    "Least diameter measured": "12.1",
  });
  await expect(item(phone, "Diameter of the suspension ropes").getByText(/12.1\smm < 12.22\smm/)).toBeVisible();
  await item(phone, "Diameter of the suspension ropes").getByLabel("Note").pressSequentially("Rope 2, near the sheave");
  await item(phone, "Diameter of the suspension ropes")
    .locator("input[type=file]")
    .setInputFiles({ name: "rope.jpg", mimeType: "image/jpeg", buffer: await sidewaysPhoto() });
  await expect(phone.getByText("3 changes only on this device")).toBeVisible();
  await phone.reload();
  await expect(phone.getByText("3 changes only on this device")).toBeVisible();
  await context.close();

  context = await openPhone(true);
  await context.clearCookies();
  phone = await context.newPage();
  await phone.goto(address);
  await expect(phone.getByLabel("Note")).toHaveValue("Rope 2, near the sheave");
  await expect(phone.getByRole("img", { name: /^Photo:/ })).toHaveJSProperty("naturalHeight", 400);
  await measure(phone, "Brake air gap", { "Maker's maximum": "0.6", "Largest measured": "0.3" });
  await measure(phone, "Tripping speed of the governor", {
    "Safety gear type": "Progressive",
    "Governor tripping speed": "78 m/min",
  });
  await measure(phone, "Levelling at the landings", { "Largest step": "4" });
  await answer(phone, "Broken wires", "Not applicable").click();
  for (const button of await phone.getByRole("button", { name: "Conforming", exact: true }).all())
    await button.dispatchEvent("click");
  await phone.getByLabel("Name of the witness").fill("Building manager");
  await phone.getByRole("img", { name: "Sign here with a finger" }).hover();
  await phone.mouse.down();
  await phone.getByRole("img", { name: "Sign here with a finger" }).hover({ position: { x: 40, y: 30 } });
  await phone.mouse.up();
  await phone.getByRole("button", { name: "Finish the inspection" }).click();
  await expectSoundPage(phone, "field-offline");

  await prumo.start();
  await context.setOffline(false);
  await expect(phone.getByText("Your session has ended. Nothing is lost")).toBeVisible();
  await phone.getByRole("button", { name: "Sign in" }).click();
  await signIn(phone);
  await expect(phone.getByText("All confirmed by the server")).toBeVisible();
  await context.close();

  await owner.reload();
  await expect(owner.getByRole("row", { name: /007 Out of service/ })).toBeVisible();
  await owner.getByRole("link", { name: /São João · 007/ }).click();
  await owner.getByRole("link", { name: "Diameter of the suspension ropes" }).click();
  await expect(owner.getByRole("link", { name: "Photo 1" })).toBeVisible();
  await expectSoundPage(owner, "finding");
  await owner.getByRole("link", { name: /^Annual inspection/ }).click();
  await expect(owner.getByRole("heading", { name: "Safety devices" })).toBeVisible();
  await expectSoundPage(owner, "inspection");
  await owner.setViewportSize(PHONE);
  await owner.getByRole("button", { name: "Issue report" }).click();
  await setField(owner, "CREA", "RJ-000000");
  await setField(owner, "ART number", "ART-111");
  await owner.getByRole("dialog").getByRole("button", { name: "Issue report" }).click();
  await owner.getByRole("button", { name: "Approve" }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Approve" }).click();
  await owner.getByRole("button", { name: "Sign", exact: true }).click();
  const certificate = testCertificate({ name: "Engenharia de Inspeção", password: "senha" });
  await owner
    .locator('input[accept=".pfx,.p12"]')
    .setInputFiles({ name: "a1.pfx", mimeType: "application/x-pkcs12", buffer: certificate });
  await owner.getByLabel("The certificate's password").fill("senha");
  await owner.getByRole("dialog").getByRole("button", { name: "Sign", exact: true }).click();
  await expect(owner.getByText("Signed by First user")).toBeVisible();
  await expectSoundPage(owner, "signed-phone");

  const path = test.info().outputPath("signed.pdf");
  expect(await downloadPdf(owner, "Download PDF", path)).toMatch(
    /out of service.*Rope 2, near the sheave.*Signature of Building manager/,
  );
  expect(await verifyPdf(readFileSync(path))).toEqual([{ signer: "Engenharia de Inspeção", coversWholeFile: true }]);

  const visitor = await (await browser.newContext({ viewport: PHONE })).newPage();
  await visitor.goto(/http[^)\s]+\/verify\/[\w-]+/.exec(readFileSync(path, "latin1"))[0]);
  await expect(visitor.getByText("Genuine and current")).toBeVisible();
  await visitor.locator("input[type=file]").setInputFiles(path);
  await expect(visitor.getByText("Your file is identical to the signed one.")).toBeVisible();
  await expectSoundPage(visitor, "verify");
});

test("two devices on one inspection lose nothing, and a conflict is shown to be settled", async ({
  owner,
  browser,
}) => {
  const technician = await colleagueOf(owner, browser, "Technician");
  await importAndSchedule(owner, "Second user");
  for (const page of [owner, technician]) {
    await goTo(page, "Inspections");
    await page.getByRole("link", { name: /^Annual inspection/ }).click();
    await page.getByRole("button", { name: "Open in the field app" }).click();
    await expect(page.getByText("0 of 39 items")).toBeVisible();
    await page.setViewportSize(PHONE);
    await page.context().setOffline(true);
  }
  await answer(owner, "Brake: linings", "Conforming").click();
  await answer(owner, "Pit is dry", "Conforming").click();
  await answer(technician, "Brake: linings", "Urgent").click();
  await answer(technician, "Alarm and intercom", "Needs correction").click();
  for (const page of [owner, technician]) await page.context().setOffline(false);

  for (const page of [owner, technician]) {
    await expect(page.getByText("3 of 39 items")).toBeVisible();
    await expect(answer(page, "Brake: linings", "First user: Conforming")).toBeVisible();
  }
  await expectSoundPage(technician, "conflict");
  await answer(owner, "Brake: linings", "Second user: Urgent").click();
  await expect(answer(technician, "Brake: linings", "Urgent")).toHaveAttribute("aria-pressed", "true");
  await expect(owner.getByText("All confirmed by the server")).toBeVisible();
});

test("the example fleet has wear, findings, a notice, a log, labels, an export and a checklist to edit", async ({
  owner,
  browser,
}) => {
  await owner.getByRole("button", { name: "Open the example" }).first().click();
  await expect(owner.getByRole("link", { name: /^Annual inspection/ })).toBeVisible({ timeout: 90_000 });
  await goTo(owner, "What is due");
  await owner.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    owner.waitForEvent("download"),
    owner.getByRole("menuitem", { name: "CSV" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("Condominium 4 (example)");
  await expectSoundPage(owner, "example-due");
  await owner.getByRole("link", { name: "QR labels" }).click();
  await expect(owner.getByRole("img", { name: /Point a camera/ })).toHaveCount(9);
  await expectSoundPage(owner, "labels");

  await goTo(owner, "What is due");
  await owner.getByRole("button", { name: "1 Out of service", exact: true }).click();
  await owner.getByRole("link", { name: "Condominium 1 (example) · Passenger" }).click();
  await expect(owner.getByRole("img", { name: "Rope diameter over the years" })).toBeVisible();
  await owner.getByRole("button", { name: "Add to the log" }).click();
  await setField(owner, "What happened", "Monthly visit");
  await owner.getByRole("dialog").getByRole("button", { name: "Add to the log" }).click();
  await expect(owner.getByRole("cell", { name: "Monthly visit" })).toBeVisible();
  await expectSoundPage(owner, "elevator");

  await owner.getByRole("link", { name: "Diameter of the suspension ropes" }).click();
  await expect(owner.getByRole("heading", { level: 1, name: /^Diameter/ })).toBeVisible();
  await owner.getByRole("button", { name: "Notify the building" }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Notify the building" }).click();
  const manager = await (await browser.newContext({ viewport: PHONE })).newPage();
  await manager.goto(await owner.getByLabel("Link to the notice").inputValue(), { waitUntil: "networkidle" });
  await manager.getByLabel("Your name").fill("Building manager");
  await expectSoundPage(manager, "notice");
  await manager.getByRole("button", { name: "I acknowledge this" }).click();
  await owner.keyboard.press("Escape");
  await expect(owner.getByText("Acknowledged by Building manager")).toBeVisible();

  await owner.getByRole("button", { name: "Mark as cleared" }).click();
  await setField(owner, "What was done", "New ropes");
  await owner.getByRole("dialog").getByRole("button", { name: "Mark as cleared" }).click();
  await expect(owner.getByText("Out of service", { exact: true })).toHaveCount(0);
  await owner.getByRole("button", { name: "Start a retrofit study" }).click();
  await owner.waitForURL(/studies\//);

  await goTo(owner, "Inspections");
  await owner.getByRole("link", { name: "Checklist" }).click();
  await owner.getByRole("region", { name: "Pit" }).getByRole("button", { name: "Add: Item" }).click();
  await owner.getByRole("region", { name: "Pit" }).getByLabel("Item", { exact: true }).last().fill("Sump pump");
  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByText("Version 1")).toBeVisible();
  await expectSoundPage(owner, "checklist");
});
