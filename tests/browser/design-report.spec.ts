import sharp from "sharp";
import { colleagueOf, create, downloadPdf, expect, expectSoundPage, goTo, PHONE, setField, test } from "./fixtures";

const DESKTOP = { width: 1440, height: 900 };

async function newCalculation(page, method, name, link = undefined) {
  await page.goto(`${page.url().match(/^.*\/t\/[^/]+/)[0]}/calculations/new?method=${method}`);
  await page.getByRole("button", { name: "Fill in an example" }).click();
  await setField(page, "Name", name);
  if (link) {
    await page.getByRole("button", { name: "Link an input" }).click();
    await setField(page.getByRole("dialog"), "Input to link", link.input);
    await pick(page, link.source, link.value);
  }
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("button", { name: "Issue report" })).toBeVisible();
  return page.url();
}

async function pick(page, source, value) {
  await page.getByRole("dialog").getByRole("option", { name: source }).click();
  await page.getByRole("dialog").getByRole("button", { name: value }).first().click();
}

const editorOf = (page) => page.getByRole("textbox", { name: "Text of the report" });
const previewOf = (page) => page.getByRole("region", { name: "Preview" });

async function issue(page, number) {
  await page.getByRole("button", { name: "Issue a revision" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Issue a revision" }).click();
  await expect(page.getByText(`Design report · Revision ${number}`)).toBeVisible();
}

function select(page, words) {
  return page.locator("article.report").evaluate((report, wanted) => {
    const texts = document.createTreeWalker(report, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && !texts.currentNode.data.includes(wanted));
    const at = texts.currentNode.data.indexOf(wanted);
    getSelection().setBaseAndExtent(texts.currentNode, at, texts.currentNode, at + wanted.length);
  }, words);
}

async function changeTorque(page, chain, torque) {
  await page.goto(chain);
  await setField(page, "Driver’s torque", torque);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByLabel("Runs")).toContainText("Run 2");
}

test("a chain loads a shaft, which loads a bearing; when the chain changes, both go out of date", async ({ owner }) => {
  const chain = await newCalculation(owner, "chain.drive", "Chain");
  await newCalculation(owner, "shaft.design", "Shaft", {
    input: "Load 1 · Force z",
    source: "Chain",
    value: "Force on each shaft",
  });
  const bearing = await newCalculation(owner, "bearing.life", "Bearing", {
    input: "Radial load",
    source: "Shaft",
    value: "Largest reaction",
  });
  const links = owner.getByRole("group", { name: "Linked inputs" });
  await expect(links).toContainText("Shaft · Largest reaction · Run 1");

  await changeTorque(owner, chain, "260");
  await goTo(owner, "Calculations");
  for (const name of ["Shaft", "Bearing"])
    await expect(owner.getByRole("row", { name: new RegExp(`^${name}`) })).toContainText("Out of date");
  await owner.goto(bearing);
  await expect(owner.getByText("The inputs of “Chain” have changed.")).toBeVisible();
  await expect(owner.getByRole("button", { name: "Issue report" })).toHaveCount(0);
  await expectSoundPage(owner, "outdated");
  await owner.getByRole("button", { name: "Update and run again" }).click();
  await expect(links).toContainText("Shaft · Largest reaction · Run 2");
  await expect(owner.getByText("This result is out of date")).toHaveCount(0);
});

test("two write at once, one of them offline; a reviewer comments, sees one number change, and approves", async ({
  owner,
  browser,
}) => {
  const second = await colleagueOf(owner, browser, "Engineer");
  const chain = await newCalculation(owner, "chain.drive", "Chain");
  await goTo(owner, "Documents");
  await create(owner, "New report", { Name: "Drive report" });
  const address = owner.url();
  await editorOf(owner).click();
  await owner.keyboard.insertText("# Drive\n\nFirst:\n\nSecond:");
  await second.goto(address);
  await expect(previewOf(second)).toContainText("Second:");

  await test.step("typing together", async () => {
    await owner.keyboard.press("ArrowUp");
    await owner.keyboard.press("ArrowUp");
    await owner.keyboard.press("End");
    await editorOf(second).click();
    await second.keyboard.press("Control+End");
    await Promise.all([owner.keyboard.type(" the chain is simple"), second.keyboard.type(" the shaft is steel")]);
    await expect(owner.locator(".cm-ySelectionInfo")).toHaveText("Second user");
    await second.context().setOffline(true);
    await Promise.all([owner.keyboard.type(" and short."), second.keyboard.type(", typed offline.")]);
    await expect(second.getByText("Offline: kept in this browser")).toBeVisible();
    await expect(previewOf(owner)).not.toContainText("offline");
    await second.context().setOffline(false);
    const both = ["First: the chain is simple and short.", "Second: the shaft is steel, typed offline."];
    for (const page of [owner, second]) await expect(previewOf(page).getByRole("paragraph")).toHaveText(both);

    // Edits within half a second are one step of undoing.
    await owner.waitForTimeout(600);
    await owner.keyboard.insertText(" Oops");
    await expect(previewOf(second)).toContainText("Oops");
    await second.keyboard.insertText(" Kept.");
    await expect(previewOf(owner)).toContainText("Kept.");
    await owner.keyboard.press("Control+z");
    await expect(previewOf(second).getByRole("paragraph")).toHaveText([both[0], `${both[1]} Kept.`]);
  });

  await test.step("a live number, a picture and a reference", async () => {
    await owner.keyboard.insertText(" It pulls with ");
    await owner.getByRole("button", { name: "Insert a number" }).click();
    await pick(owner, "Chain", "Force on each shaft");
    await expect(previewOf(second).getByRole("button", { name: /1484\sN/ })).toBeVisible();
    const png = await sharp({ create: { width: 600, height: 160, channels: 3, background: "#7a8ca3" } })
      .png()
      .toBuffer();
    await editorOf(owner).evaluate(
      (editor, bytes) => {
        const clipboardData = new DataTransfer();
        clipboardData.items.add(new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }));
        editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      },
      [...png],
    );
    await expect(previewOf(owner).locator("img")).toHaveJSProperty("naturalWidth", 600);
    await owner.keyboard.insertText("The drive");
    await owner.keyboard.press("Control+End");
    await owner.keyboard.type(" See @fi");
    await owner.getByRole("option", { name: /fig:1/ }).click();
    await expect(previewOf(owner)).toContainText(/See Figure\s1/i);
    await expectSoundPage(owner, "draft");
    await issue(owner, 1);
  });

  const reviewer = await colleagueOf(owner, browser, "Outside reviewer", "Third user");
  await test.step("review", async () => {
    await owner.goto(address);
    await owner.getByRole("button", { name: "Share" }).click();
    await setField(owner.getByRole("dialog"), "Third user", "May comment and approve");
    await owner.keyboard.press("Escape");
    await owner.getByRole("button", { name: "Ask for a review…" }).click();
    await setField(owner.getByRole("dialog"), "Reviewer", "Third user");
    await setField(owner.getByRole("dialog"), "Due date", "2031-03-01");
    await owner.getByRole("button", { name: "Ask for the review" }).click();

    await reviewer.goto(address);
    await expect(reviewer.getByText("Due Mar 1, 2031")).toBeVisible();
    await expect(reviewer.getByText("Checks fail")).toHaveCount(0);
    await reviewer.getByRole("button", { name: /1484\sN/ }).click();
    const trail = reviewer.getByRole("dialog");
    await trail.getByRole("button", { name: /Chain tension/ }).click();
    await expectSoundPage(reviewer, "trail");
    await trail.getByRole("button", { name: "Try other inputs" }).click();
    await setField(trail, "Driver’s torque", "260.12");
    await expect(trail.getByText(/1237\sN as cited, 2473\sN with these inputs/)).toBeVisible();
    await reviewer.keyboard.press("Escape");
    await select(reviewer, "It pulls with");
    await reviewer.getByRole("button", { name: "Comment on this" }).click();
    await reviewer.getByLabel("New comment").fill("The torque is twice that.");
    await reviewer.getByRole("button", { name: "Comment", exact: true }).click();
    await expect(reviewer.getByRole("button", { name: "It pulls with", exact: true })).toBeVisible();
    await select(reviewer, "steel");
    await reviewer.getByRole("button", { name: "Suggest a change" }).click();
    await reviewer.getByLabel("Suggested text").fill("cast iron");
    await reviewer.getByRole("button", { name: "Suggest", exact: true }).click();
    await expect(reviewer.getByRole("insertion")).toHaveText("cast iron");
    await expectSoundPage(reviewer, "review");
  });

  await test.step("the calculation changes", async () => {
    await changeTorque(owner, chain, "260.12");
    await expect(reviewer.getByText(/There is newer evidence/)).toBeVisible();
    await expect(reviewer.getByText(/2968/)).toHaveCount(0);
    await owner.goto(`${address}?view=draft`);
    await expect(owner.getByRole("region", { name: "1 number is out of date" })).toContainText(/1484\sN2968\sN/);
    await expect(owner.locator(".cm-discussed")).toHaveText(["It pulls with", "steel"]);
    await owner.getByRole("button", { name: /^Comments/ }).click();
    await expectSoundPage(owner, "outdated-draft");
    await owner.getByRole("button", { name: "Reject" }).click();
    await owner.getByRole("button", { name: "Update", exact: true }).click();
    await expect(previewOf(second).getByRole("button", { name: /2968\sN/ })).toBeVisible();
    await owner.setViewportSize(PHONE);
    await owner.getByRole("button", { name: "Text", exact: true }).click();
    await expectSoundPage(owner, "draft-phone");
    await owner.setViewportSize(DESKTOP);
    await issue(owner, 2);
  });

  await reviewer.getByRole("button", { name: "Compare" }).click();
  await expect(reviewer.getByRole("region", { name: "Numbers" }).getByRole("cell")).toHaveText([
    /Chain · Force on each shaft/,
    /1484\sN/,
    /2968\sN/,
  ]);
  await expect(reviewer.getByRole("deletion")).toHaveText(["1484"]);
  await expect(reviewer.getByRole("insertion")).toHaveText(["2968"]);
  await expectSoundPage(reviewer, "comparison");
  await reviewer.getByRole("button", { name: "Revision 2" }).click();
  await expect(reviewer.getByText("Checks fail on the cited sheets: Chain · Run 2")).toBeVisible();
  await reviewer.getByRole("button", { name: "Approve" }).click();
  await reviewer.getByRole("dialog").getByRole("button", { name: "Approve" }).click();
  await expect(owner.getByText("Approved by Third user")).toBeVisible();
  const printed = await downloadPdf(reviewer);
  expect(printed).toContain("Approved by Third user");
  expect(printed).toMatch(/Checks fail on the cited sheets[^]*It pulls with 2968\sN[^]*Force on each shaft/);
});
