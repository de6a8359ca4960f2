import { gearboxCsv, LOADS } from "../support/signals";
import { colleagueOf, create, downloadPdf, expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

async function dragIn(page, files) {
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, content] of given) transfer.items.add(new File([content], name));
    return transfer;
  }, files);
  await page.getByText("Drag recordings here").dispatchEvent("drop", { dataTransfer });
}

async function newGearbox(page) {
  await goTo(page, "Buildings and benches");
  await create(page, "New building or bench", { Name: "Bench 1", Kind: "Bench" });
  await create(page, "New equipment", { Name: "Gearbox" });
}

async function setUp(page, fields) {
  await page.getByRole("button", { name: "Set up" }).click();
  for (const [label, value] of Object.entries(fields)) await setField(page.getByRole("dialog"), label, value);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("recordings become a crack report that a colleague comments on and approves", async ({ owner, browser }) => {
  await expectSoundPage(owner, "home");
  const colleague = await colleagueOf(owner, browser, "Engineer");
  await expectSoundPage(owner, "team");
  await newGearbox(owner);
  await setUp(owner, { "Pinion's teeth": "23", "Gear's teeth": "37" });
  const run = { "Sample rate": "10.24 kHz", "Nominal speed of the pinion": "1500" };
  await create(owner, "New test run", { Name: "Load sweep", ...run });

  await dragIn(owner, [
    ...LOADS.map((load) => [`healthy-${load}.csv`, gearboxCsv(load, load)]),
    ["sound-50.csv", gearboxCsv(1, 50)],
    ["broken-30.csv", gearboxCsv(2, 30, 1)],
  ]);
  await expect(owner.getByText("Read", { exact: true })).toHaveCount(7);
  await owner.getByRole("button", { name: "Ask for a crack report" }).click();
  await expect(owner.getByText("Mark the recordings of the healthy machine as references.")).toBeVisible();
  for (const load of LOADS) await owner.getByLabel(`Use healthy-${load}.csv as a reference`).check();
  await expectSoundPage(owner, "test-run");
  await owner.getByRole("button", { name: "Ask for a crack report" }).click();

  await expect(owner.getByText("1 of 2 recordings indicates damage")).toBeVisible();
  await expect(owner.getByRole("row", { name: /broken-30.csv Damaged .* Pinion/ })).toBeVisible();
  await expect(owner.getByRole("row", { name: /sound-50.csv Healthy/ })).toBeVisible();
  const spectrum = owner.getByRole("img", { name: /^Spectrum of broken-30.csv, channel a1/ });
  await spectrum.hover();
  await expect(owner.getByText(/Hz · Range of the references: .* dB · broken-30.csv/)).toBeVisible();

  await colleague.getByRole("link", { name: "Crack report: Load sweep" }).click();
  await colleague.getByRole("button", { name: "Comment on “broken-30.csv”" }).click();
  await colleague.getByLabel("New comment").pressSequentially("Is <b>this</b> the pinion, @fi");
  await colleague.getByRole("button", { name: "@First user" }).click();
  await colleague.getByRole("button", { name: "Comment", exact: true }).click();
  await expect(owner.getByText("Is <b>this</b> the pinion, @First user")).toBeVisible();

  await owner.getByLabel("Your reply").fill("Yes, it is.");
  await owner.getByRole("button", { name: "Reply" }).click();
  await expect(colleague.getByText("Yes, it is.")).toBeVisible();
  await expectSoundPage(owner, "report");
  await colleague.getByRole("button", { name: "Resolve" }).click();
  await colleague.getByRole("button", { name: "Approve" }).click();
  await colleague.getByRole("dialog").getByRole("button", { name: "Approve" }).click();
  await expect(owner.getByText("Approved by Second user")).toBeVisible();

  for (const page of [owner, colleague]) {
    const text = await downloadPdf(page);
    expect(text).toContain("Approved by Second user");
    expect(text).toMatch(/broken-30\.csv \S* ?Damaged/);
  }
  await colleague.setViewportSize(PHONE);
  await expectSoundPage(colleague, "report-phone");

  await goTo(owner, "Inbox");
  await expect(owner.getByRole("link", { name: /Second user mentioned you/ })).toBeVisible();
  await expectSoundPage(owner, "inbox");

  await goTo(owner, "Equipment");
  await owner.getByRole("link", { name: "Gearbox" }).click();
  await setUp(owner, { Watching: "Score each new recording and alert the team" });
  await create(owner, "New test run", { Name: "A month later", ...run });
  await dragIn(owner, [["later.csv", gearboxCsv(3, 40, 2)]]);
  await expect(owner.getByRole("row", { name: /later.csv .* Damaged .* Pinion/ })).toBeVisible();
  await goTo(owner, "Inbox");
  await owner.getByRole("link", { name: /Signs of damage .* the recording later.csv indicates damage/ }).click();
  await expect(owner.getByRole("heading", { name: "A month later" })).toBeVisible();
  await expectSoundPage(owner, "scored-run");
  await owner.getByRole("link", { name: "Gearbox" }).click();
  await expect(owner.getByRole("img", { name: /Worst recording of each test run/ })).toBeVisible();
  await expectSoundPage(owner, "watched-equipment");

  await goTo(owner, "Team");
  await owner.getByRole("button", { name: "Remove" }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(colleague.getByText("Not found.")).toBeVisible();
});

test("a misread upload is corrected in its preview, and a bad cell is named", async ({ owner }) => {
  await newGearbox(owner);
  await create(owner, "New test run", { Name: "Load sweep" });
  await dragIn(owner, [
    ["bad.csv", "a1;a2\n1,5;2,5\n1,5;erro\n"],
    ["millis.csv", "tempo;a1\n0;1,5\n2;2,5\n4;0,5\n"],
  ]);
  await expect(owner.getByText("Line 3, column 2 (a2): “erro” is not a number.")).toBeVisible();
  await owner.getByRole("link", { name: "millis.csv" }).click();
  await expect(owner.getByRole("cell", { name: /^0.5\sHz/ })).toBeVisible();
  await owner.getByLabel("Time unit").selectOption("ms");
  await owner.getByRole("button", { name: "Read again" }).click();
  await expect(owner.getByRole("cell", { name: /^500\sHz/ })).toBeVisible();
  await expectSoundPage(owner, "recording");
});
