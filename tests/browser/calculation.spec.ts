import { downloadPdf, expect, expectSoundPage, goTo, register, setField, signIn, test } from "./fixtures";

test("a traffic calculation goes from the form to the worker to a PDF that an outside reviewer reads", async ({
  owner,
  browser,
}) => {
  await goTo(owner, "Calculations");
  await owner.getByRole("link", { name: "New calculation" }).click();
  await owner.getByRole("link", { name: /^Elevator traffic/ }).click();
  await owner.getByRole("button", { name: "Fill in an example" }).click();
  await expect(owner.getByText("The check passes")).toBeVisible();

  await setField(owner, "Rated speed", "45 kg");
  await expect(owner.getByLabel("Rated speed")).toHaveAccessibleDescription(/“kg” measures something else/);
  await setField(owner, "Rated speed", "45 m/min");
  await expect(owner.getByLabel("Rated speed")).toHaveAccessibleDescription(/Read as 0.75\sm\/s/);
  await setField(owner, "Population", "1,500");
  await expect(owner.getByText("1 of 1 check fails")).toBeVisible();

  // The login expires; what was typed is still there after signing in again.
  await owner.context().clearCookies();
  await owner.reload();
  await signIn(owner);
  await expect(owner.getByLabel("Population")).toHaveValue("1,500");

  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByRole("button", { name: "Issue report" })).toBeVisible();
  await expectSoundPage(owner, "calculation");
  await owner.getByRole("button", { name: "Issue report" }).click();
  const text = await downloadPdf(owner);
  expect(text).toContain("40.08 < 150");
  expect(text).toContain("89.81 s");
  expect(text).toContain("not checked against the original text");

  await owner.getByRole("button", { name: "Share", exact: true }).click();
  await owner.getByRole("button", { name: "Create link" }).click();
  const reviewer = await (await browser.newContext()).newPage();
  await reviewer.goto(await owner.getByLabel("Invitation link").inputValue());
  await register(reviewer, "Outside user", "outside@example.com");
  await expect(reviewer.getByText("1 of 1 check fails")).toBeVisible();
  await expect(reviewer.getByRole("navigation", { name: "Menu" }).getByRole("link")).toHaveText(["Documents", "Inbox"]);
  await expect(reviewer.getByRole("button", { name: "Approve" })).toHaveCount(0);

  await owner.keyboard.press("Escape");
  await owner.getByRole("link", { name: "Open the source" }).click();
  await setField(owner, "Population", "64");
  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByText("The check passes")).toBeVisible();
  await expect(owner.getByRole("button", { name: "Issue report" })).toBeVisible();
  await reviewer.reload();
  await expect(reviewer.getByText("The source data changed after this revision was issued.")).toBeVisible();
});
