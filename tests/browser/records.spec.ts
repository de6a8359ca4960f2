import { create, expect, expectSoundPage, goTo, setField, test } from "./fixtures";

test("a stale tab gets a conflict, and the bin gives back what it took", async ({ owner }) => {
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
});
