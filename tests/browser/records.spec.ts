import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { create, expect, expectSoundPage, goTo, setField, test } from "./fixtures";

test("a stale tab gets a conflict, the bin gives back what it took, and the owner exports it all", async ({
  owner,
}) => {
  await goTo(owner, "Buildings and benches");
  await expectSoundPage(owner, "empty-list");
  await create(owner, "New building or bench", { Name: "Edifício São João" });
  const stale = await owner.context().newPage();
  await stale.goto(owner.url());
  await stale.getByRole("button", { name: "Edit" }).click();
  await setField(stale, "Address", "Second street");

  await owner.getByRole("button", { name: "Edit" }).click();
  await setField(owner, "Address", "First street");
  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByText("Address: – → First street")).toBeVisible();

  await stale.getByRole("button", { name: "Save" }).click();
  await expect(stale.getByText("Someone changed this record")).toBeVisible();
  await expect(stale.getByLabel("Address")).toHaveValue("Second street");
  await expectSoundPage(stale, "conflict");
  await stale.getByRole("button", { name: "Save over it" }).click();
  await expect(owner.getByText("Address: First street → Second street")).toBeVisible();

  await owner.getByRole("button", { name: "Move to bin" }).click();
  await expect(owner.getByText("No buildings or benches yet")).toBeVisible();
  await goTo(owner, "Bin");
  await owner.getByRole("button", { name: "Restore" }).click();
  await goTo(owner, "Buildings and benches");
  await owner.getByRole("searchbox").fill("sao joao");
  await expect(owner).toHaveURL(/buildings\.q=sao\+joao/);
  await owner.reload();
  await expect(owner.getByRole("searchbox")).toHaveValue("sao joao");
  await expect(owner.getByRole("link", { name: "Edifício São João" })).toBeVisible();

  await goTo(owner, "Team");
  await owner.getByRole("button", { name: "Prepare the export" }).click();
  const [download] = await Promise.all([
    owner.waitForEvent("download"),
    owner.getByRole("button", { name: /^Download \(/ }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^Test lab [\d-]{10}\.zip$/);
  const exported = unzipSync(readFileSync(await download.path()));
  expect(String(Buffer.from(exported["csv/Building.csv"]))).toContain("Edifício São João");
  await expectSoundPage(owner, "export");
});
