import { expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

async function startMethod(page, subject, title) {
  await goTo(page, "Calculations");
  await page.getByRole("link", { name: "New calculation" }).click();
  await page.getByRole("region", { name: subject }).getByRole("link", { name: title }).click();
}

function paste(field, text) {
  return field.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("columns are pasted into a calibration, and a frame is edited in tables", async ({ owner }) => {
  await startMethod(owner, "Instruments and calibration", /^Linear calibration/);
  await paste(owner.getByLabel("Applied value 1", { exact: true }), "Torque\n10\n20\n30\n40\n");
  await paste(owner.getByLabel("Reading 1", { exact: true }), "0,5\n1,01\n1,490\n2\n");
  await expect(owner.getByLabel("Reading 3", { exact: true })).toHaveValue("1.49");
  await expect(owner.getByRole("cell", { name: "0.0498", exact: true })).toBeVisible();
  await expectSoundPage(owner, "calibration");

  await startMethod(owner, "Structures and fabrication", /^Space frame/);
  await owner.getByRole("button", { name: "Fill in an example" }).click();
  await owner.getByRole("button", { name: "Duplicate: Node 7" }).click();
  await expect(owner.getByText("The name “g” is used more than once.").first()).toBeVisible();
  const node = owner.getByRole("group", { name: "Node 8" });
  await setField(node, "Name", "h");
  await setField(node, "z", "2 kg");
  await expect(node.getByLabel("z", { exact: true })).toHaveAccessibleDescription(/measures something else/);
  await owner.setViewportSize(PHONE);
  await expectSoundPage(owner, "frame-phone");
  await owner.setViewportSize({ width: 1440, height: 900 });
  await owner.getByRole("button", { name: "Remove: Node 8" }).click();
  await owner.getByRole("button", { name: "Save" }).click();
  await expect(owner.getByText("All 7 checks pass")).toBeVisible();
  await expectSoundPage(owner, "frame");
});

test("the three machines open from the example workspace, each with its corrections", async ({ owner }) => {
  await owner.getByRole("button", { name: "Open the example" }).first().click();
  await expect(owner.getByText(/^Example workspace: made-up data/)).toBeVisible();
  for (const [project, correction, calculation, result] of [
    ["Five-speed winch", /the plate reads 423 kg/, "Safe load of the winch", /423\skg/],
    ["Power take-off torquemeter", /its own coefficients give 0.67/, "Running calibration", /were pooled on request/],
    ["Rowing machine", /1.28, not 5/, "Shaft of the brake disc", /1.277 < 5/],
  ]) {
    await goTo(owner, "Projects");
    await owner.getByRole("link", { name: `${project} (example)` }).click();
    await expect(owner.getByText(correction)).toBeVisible();
    await owner.getByRole("link", { name: calculation }).first().click();
    await expect(owner.getByText(result).first()).toBeVisible();
  }
  await expectSoundPage(owner, "shaft");
});
