import { readFileSync, writeFileSync } from "node:fs";
import { create, expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

const [RATE, SPIKE] = [8192, 40_960];

/** A mesh tone of 960 Hz and 0.1 V, with one spike. Long figures make the file larger than one part of an upload. */
function recordingFile(name, samples) {
  const sample = (at) => (at === SPIKE ? 0.9 : 0.1 * Math.sin((2 * Math.PI * 960 * at) / RATE)).toFixed(70);
  const path = test.info().outputPath(name);
  writeFileSync(path, `acc (V)\n${Array.from({ length: samples }, (_, at) => sample(at)).join("\n")}\n`);
  return path;
}

async function saved(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return download.path();
}

test("a recording is uploaded, zoomed, decomposed, frozen in a dataset and opened by another team", async ({
  owner,
  browser,
}) => {
  const [button, link] = ["button", "link"].map((role) => (name) => owner.getByRole(role, { name, exact: true }));
  const dialog = owner.getByRole("dialog");
  const call = (path, json) => owner.request.post(new URL(`/api/trpc/${path}`, owner.url()).href, { data: { json } });
  await goTo(owner, "Buildings and benches");
  await create(owner, "New building or bench", { Name: "Bench 1", Kind: "Bench" });
  await create(owner, "New equipment", { Name: "Gearbox" });
  await create(owner, "New test run", { Name: "Load sweep", "Sample rate": `${RATE}` });

  const [large, small] = [recordingFile("cracked_40.csv", 2 ** 17), recordingFile("sound_20.csv", RATE)];
  await test.step("the upload outlasts a lost connection and a reload", async () => {
    const parts = [];
    await owner.route(/uploads\/parts/, (route) => {
      parts.push(new URL(route.request().url()).searchParams.get("part"));
      return parts.at(-1) === "1" ? route.abort() : route.continue();
    });
    await owner.locator("input[type=file]").setInputFiles([small, large]);
    await expect(owner.getByText("cracked_40.csv: no connection.")).toBeVisible();
    owner.once("dialog", (leave) => leave.accept());
    await owner.reload();
    await expect(owner.getByText(/The upload of cracked_40.csv stopped at 50\s%/)).toBeVisible();
    await owner.locator("input[type=file]").last().setInputFiles(large);
    await expect(owner.getByText("cracked_40.csv: no connection.")).toBeVisible();
    await owner.unroute(/uploads\/parts/);
    await expect(owner.getByText("Read", { exact: true })).toHaveCount(2);
    expect(parts.filter((part) => part === "0")).toHaveLength(1);
  });

  await test.step("the viewer finds the spike, calibrated, and the mesh tone", async () => {
    await link("cracked_40.csv").click();
    await button("Calibrate acc").click();
    await setField(dialog, "Sensitivity", "100 mV/g");
    await button("Save").click();
    await expect(owner.getByText("set the sensitivity of channel acc: 100 mV/g")).toBeVisible();
    const signal = owner.getByRole("application", { name: "Signal of acc" });
    await expect(owner.getByText(/Least and greatest of every/)).toBeVisible();
    const { width } = await signal.boundingBox();
    await signal.hover({ position: { x: (width * 5) / 16 + 2, y: 50 } });
    await expect(owner.getByText(/^5 s · acc: 9 g/)).toBeVisible();
    for (let times = 0; times < 12; times++) await signal.press("+");
    await expect(owner).toHaveURL(/time.from=4\.99/);
    await owner.reload();
    await expect(owner.getByText("Every sample")).toBeVisible();
    expect(readFileSync(await saved(owner, /as CSV/), "utf8")).toContain("\r\nacc,5,9\r\n");

    await button("Spectrum").click();
    await button("Overlay a recording").click();
    await owner.getByRole("option", { name: /sound_20/ }).click();
    await expect(owner.getByText(/sound_20.csv is not drawn over acc/)).toBeVisible();
    await button("Calibrate acc").click();
    await setField(dialog, "Apply to", "Every recording of the test run with this channel");
    await button("Save").click();
    await owner.getByLabel("Shaft speed").fill("30 Hz");
    await owner.getByLabel("Teeth on that shaft").fill("32");
    await expect(owner.getByText("sound_20.csv · acc")).toBeVisible();
    await owner.getByRole("application").hover({ position: { x: (width * 960) / 4096, y: 50 } });
    await expect(
      owner.getByText(/^960 Hz · 1× GMF · cracked_40.csv · acc: 1(\.000\d)? g · sound_20.csv · acc: 1 g/),
    ).toBeVisible();
    expect(readFileSync(await saved(owner, /as SVG/), "utf8")).toContain("Frequency (Hz)");
    await expectSoundPage(owner, "spectrum");
  });

  await test.step("it is decomposed under a certificate, and the result leads back to that calibration", async () => {
    const recordingUrl = owner.url().split("?")[0];
    const input = { xUnit: "g", yUnit: "V", series: [{ x: [-10, 0, 10], y: [-0.5, 0, 0.5] }] };
    const teamId = /\/t\/([^/]+)/.exec(recordingUrl)[1];
    await call("calculations.create", { teamId, method: "calibration.linear", fields: { name: "Shaker", input } });
    await goTo(owner, "Instruments");
    await create(owner, "New instrument", { Name: "Accelerometer" });
    await button("Issue certificate").click();
    await setField(dialog, "Calculation", "Shaker");
    await dialog.getByRole("button", { name: "Issue certificate" }).click();
    await expect(owner.getByText("0.05 V/g")).toBeVisible();

    await owner.goto(recordingUrl);
    await button("Calibrate acc").click();
    await setField(dialog, "Convert by", await dialog.getByText(/^Accelerometer, no. 1/).textContent());
    await button("Save").click();
    await expect(owner.getByText(/to 18 g, which leaves the calibrated range/)).toBeVisible();
    await button("Analyse").click();
    await owner.getByRole("menuitem", { name: /VMD/ }).click();
    await setField(owner, "Modes", "1");
    await button("Save").click();
    // An amplitude of 2 g.
    await expect(owner.getByRole("row", { name: /^1 (959\.9|960)\S*\sHz 1\.41/ })).toBeVisible();
    await owner.getByRole("button", { name: /^Channel acc: Accelerometer, certificate no. 1/ }).click();
    await expect(dialog.getByRole("heading", { name: "Shaker" })).toBeVisible();
    await owner.keyboard.press("Escape");
  });

  await test.step("a dataset is labelled from the file names, and frozen", async () => {
    await goTo(owner, "Datasets");
    await create(owner, "New dataset", { Name: "Gear cracks", Licence: "CC BY 4.0: free to use, with credit" });
    await button("Add a test run").click();
    await owner.getByRole("option", { name: /Load sweep/ }).click();
    await button("Fill from file names").click();
    await dialog.getByLabel("Piece 1: cracked").fill("State");
    await dialog.getByLabel("Piece 2: 40").fill("Load");
    await expect(dialog.getByText("2 of 2 names follow the pattern.")).toBeVisible();
    await expectSoundPage(owner, "pattern");
    await button("Fill in").click();
    await button("New column").click();
    await setField(dialog, "Name", "Sensor");
    await button("Save").click();
    await owner.getByRole("checkbox", { name: "Select all" }).check();
    await button("Set values").click();
    await setField(dialog, "Sensor", "Input bearing");
    await button("Save").click();
    await expect(owner.getByRole("row", { name: /sound_20.csv sound 20 Input bearing/ })).toBeVisible();
    await expectSoundPage(owner, "dataset");
    await button("Freeze a version").click();
    await button("Freeze").click();
    await expect(owner.getByText(/First user \(\d{4}\)\. Gear cracks \(v1\)\. Test lab\./)).toBeVisible();
  });

  await test.step("a link opens it without an account, until it is revoked", async () => {
    await button("Create link").click();
    const visitor = await (await browser.newContext({ viewport: PHONE })).newPage();
    await visitor.goto(await owner.getByLabel("Public link").inputValue());
    await owner.keyboard.press("Escape");
    expect(readFileSync(await saved(visitor, "Download sound_20.csv")).equals(readFileSync(small))).toBe(true);
    await expectSoundPage(visitor, "link-phone");
    await button("Revoke").click();
    await expect(owner.getByText("Only your team sees this version.")).toBeVisible();
    await visitor.reload();
    await expect(visitor.getByRole("heading", { name: /was revoked/ })).toBeVisible();
  });

  await test.step("another team opens it, and imports its zip", async () => {
    await call("teams.create", { name: "Other lab", timeZone: "UTC" });
    await owner.reload();
    await button("Share with a team").click();
    await button("Other lab").click();
    const address = await dialog.getByLabel("The team’s address").inputValue();
    await button("Share").click();
    await expect(button("Revoke")).toBeVisible();
    await expectSoundPage(owner, "version");

    await owner.goto(`${address}/datasets`);
    await link("Gear cracks").click();
    await expect(owner.getByText("Shared by Test lab.")).toBeVisible();
    await expect(owner.getByRole("row", { name: /cracked_40.csv cracked 40 Input bearing/ })).toBeVisible();
    const zip = await saved(owner, "Download zip");
    await goTo(owner, "Datasets");
    await owner.locator("input[type=file]").setInputFiles(zip);
    await link("cracked_40.csv").click();
    await expect(owner.getByRole("cell", { name: /certificate no. 1, as its dataset states/ })).toBeVisible();
    await owner.setViewportSize(PHONE);
    await expect(owner.getByText(/Least and greatest of every/)).toBeVisible();
    await expectSoundPage(owner, "recording-phone");
  });
});
