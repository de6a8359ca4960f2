import { create, downloadPdf, expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

const region = (page, name) => page.getByRole("region", { name, exact: true });

test("the example's study fails, passes after one click, and says so in its PDF", async ({ owner }) => {
  await owner.getByRole("button", { name: "Open the example" }).first().click();
  await expect(owner.getByRole("link", { name: /Crack report: load sweep/ })).toBeVisible();
  await goTo(owner, "Retrofit studies");
  await owner.getByRole("link", { name: /Retrofit of the passenger elevator/ }).click();
  await expect(owner.getByRole("row", { name: /^Traction of the ropes/ })).toContainText("2.108 > 2.016");
  await expect(owner.getByRole("row", { name: /^Groove pressure/ })).toContainText("Fails");
  await expect(owner.getByRole("article", { name: "Suggestion 1" })).toContainText("Passes every check");
  await expectSoundPage(owner, "study-failing");

  await owner.getByRole("article", { name: "Suggestion 1" }).getByRole("button", { name: "Apply" }).click();
  await expect(region(owner, "Proposed")).toContainText(/All \d+ checks pass/);
  await expect(region(owner, "As found")).toContainText("checks fail");

  const counterweight = owner.getByLabel("Counterweight mass, proposed");
  await counterweight.fill("1200 m");
  await expect(counterweight).toHaveAccessibleDescription(/measures something else/);
  await expect(region(owner, "Proposed")).not.toContainText("checks pass");
  await counterweight.fill("1.21 t");
  await owner.getByLabel("Price: Adjust the counterweight’s mass").fill("1,850.50");
  await owner.reload();
  await expect(counterweight).toHaveValue("1.21 t");

  await owner.getByRole("button", { name: "Override a limit" }).click();
  const dialog = owner.getByRole("dialog");
  await dialog.getByLabel("Check").selectOption({ label: "Rope safety factor · 12" });
  await setField(dialog, "Adopted limit", "13");
  await dialog.getByRole("button", { name: "Apply" }).click();
  await expect(dialog.getByLabel("Reason")).toHaveAccessibleDescription(/required/);
  await setField(dialog, "Reason", "The client asks for more margin.");
  await dialog.getByRole("button", { name: "Apply" }).click();
  await expect(region(owner, "Proposed")).toContainText("The engineer overrode 1 limit");

  await owner.getByRole("button", { name: "Save and issue document" }).click();
  const text = await downloadPdf(owner);
  for (const words of [
    "The ropes can slip on the sheave",
    "from 1500 kg to 1210 kg",
    "R$1,850.50",
    "2.108 > 2.016",
    "from 12 to 13. Reason: The client asks for more margin.",
    "Limits not checked against a standard’s text",
  ]) {
    expect(text).toContain(words);
  }

  await owner.getByRole("link", { name: "Open the source" }).click();
  await owner.getByRole("button", { name: "New alternative" }).click();
  await owner.getByRole("button", { name: /First user/ }).click();
  await owner.getByRole("menuitem", { name: "Português" }).click();
  await expect(owner.getByRole("article", { name: "Sugestão 1" })).toBeVisible();
  await owner.setViewportSize(PHONE);
  await expectSoundPage(owner, "study-phone");
});

test("an elevator without papers says what to measure, and a team adds its own rope", async ({ owner }) => {
  await goTo(owner, "Catalogue");
  await create(owner, "New rope", {
    Name: "Rope 10",
    "Rope nominal diameter": "10",
    "Breaking load of one rope": "4.5 tf",
    "Mass per metre of one rope": "0.35",
  });
  await expect(owner.getByText("44.13 kN")).toBeVisible();
  await expectSoundPage(owner, "part");

  await goTo(owner, "Buildings");
  await create(owner, /^New/, { Name: "Old building" });
  await create(owner, /^New/, { Name: "Lift A", Kind: "Elevator" });
  await owner.getByText("Building and traffic").click();
  await setField(owner, "Rated speed", "45");
  await expect(owner.getByLabel("Rated speed", { exact: true })).toHaveAccessibleDescription(/Did you mean 45\sm\/min/);
  await setField(owner, "Rated speed", "45 m/min");
  await owner.getByText("Governor, safety gear and buffers").click();
  await setField(owner, "Safety gear type", "Progressive");
  await expectSoundPage(owner, "data-sheet");
  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByRole("button", { name: "Save" })).toHaveCount(0);

  await create(owner, "New study", { Name: "First look" });
  await expect(region(owner, "Proposed")).toContainText("lack data");
  await expect(owner.getByRole("row", { name: /^Governor tripping speed/ })).toContainText(
    "Measure or find out: Governor tripping speed.",
  );
  await region(owner, "Values").getByText("Ropes", { exact: true }).click();
  await setField(owner, "Rope from the catalogue", "Rope 10");
  await expect(owner.getByLabel("Rope nominal diameter, proposed")).toHaveValue("10");
  await expectSoundPage(owner, "study-unknown");
});
