import { readFileSync } from "node:fs";
import { create, expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

const DESKTOP = { width: 1440, height: 900 };

async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path(), "utf8");
}

test("the example gearbox is edited and swept over three depths, and a crack shows as sidebands", async ({ owner }) => {
  await goTo(owner, "Buildings");
  await create(owner, /^New building/, { Name: "Bench" });
  await create(owner, "New equipment", { Name: "Reducer", Kind: "Gearbox" });
  await create(owner, "New rotor model", { Name: "Stage 1", "Starting point": "36/56 gearbox (shafts assumed)" });
  await expect(owner.getByText(/shaft geometry and the disks are assumed/)).toBeVisible();

  const drawing = owner.getByRole("region", { name: "Drawing" }).getByRole("img").first();
  const before = await drawing.innerHTML();
  const element = owner.getByRole("group", { name: "Shaft 1" }).getByRole("group", { name: "Element 4" });
  await setField(element, "Length", "2 kg");
  await expect(owner.getByText("Last valid drawing")).toBeVisible();
  await setField(element, "Length", "120");
  await expect.poll(() => drawing.innerHTML()).not.toBe(before);
  // Long enough for a point to be cancelled before it ends.
  await setField(owner, "Duration", "10");
  await setField(owner, "Start to discard", "9");
  await owner.reload();
  await expect(element.getByLabel("Length")).toHaveValue("120");
  await expectSoundPage(owner, "rotor-editor");
  await owner.getByRole("button", { name: "Save", exact: true }).click();
  await owner.getByRole("button", { name: "Export" }).click();
  const file = JSON.parse(await downloaded(owner, owner.getByRole("menuitem", { name: /rotor.response/ })));
  expect(file.shafts[1].elements[3].length).toBe("120 mm");

  await owner.getByRole("tab", { name: "Sweeps" }).click();
  await owner.getByRole("button", { name: "New sweep" }).click();
  await setField(owner.getByRole("dialog"), "Values", "0; 2; 3");
  await owner.getByRole("button", { name: "Simulate" }).click();
  await owner.getByRole("button", { name: /^Cancel: 3\smm/ }).click();
  await expect(owner.getByRole("progressbar")).toHaveCount(1);
  await expect(owner.getByRole("row", { name: /3\smm/ })).toContainText("Cancelled");
  await expect(owner.getByText("Done", { exact: true })).toHaveCount(2, { timeout: 90_000 });
  await expect(owner.getByRole("img", { name: "Sideband ratio" })).toBeVisible();

  await setField(owner, "Mesh harmonic", "Mesh harmonic 1");
  const plotted = await downloaded(owner, owner.getByRole("button", { name: /Sidebands of mesh harmonic 1” as CSV/ }));
  const rows = plotted.split("\r\n").map((line) => line.split(","));
  const line = (depth, order) => Number(rows.find(([name, x]) => name[0] === depth && Math.abs(x - order) < 0.02)[2]);
  for (const order of [34, 35, 37, 38]) {
    expect(line("2", order)).toBeGreaterThan(10 * line("0", order));
    expect(line("2", order)).toBeGreaterThan(10 * line("2", order + 0.5));
  }
  await owner.getByRole("button", { name: /^Save as a recording: 2\smm/ }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(owner.getByRole("link", { name: "simulated-stage-1-2-mm.csv" })).toBeVisible({ timeout: 60_000 });
  await expectSoundPage(owner, "sweep");
  await owner.setViewportSize(PHONE);
  await expectSoundPage(owner, "sweep-phone");
  await owner.setViewportSize(DESKTOP);

  await owner.getByRole("button", { name: "Make a calculation" }).click();
  await owner.getByRole("menuitem", { name: /modes/i }).click();
  const view = owner.getByRole("application");
  const shape = () => view.locator("path").nth(1).getAttribute("d");
  // It is drawn again once its width has been measured.
  await expect.poll(async () => Number(await view.locator("svg").getAttribute("width"))).toBeGreaterThan(400);
  const first = await shape();
  await view.press("ArrowLeft");
  expect(await shape()).not.toBe(first);
  await view.press("Home");
  expect(await shape()).toBe(first);
  await view.dragTo(view, { sourcePosition: { x: 50, y: 50 }, targetPosition: { x: 80, y: 70 } });
  expect(await shape()).not.toBe(first);
  await owner.getByLabel("What to show").selectOption({ index: 1 });
  await expect.poll(shape).not.toBe(await shape());
  await owner.emulateMedia({ reducedMotion: "reduce" });
  await owner.getByLabel("What to show").selectOption({ index: 2 });
  await expect(owner.getByRole("button", { name: "Animate" })).toBeVisible();
  await expectSoundPage(owner, "rotor-modes");
});
