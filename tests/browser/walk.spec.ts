// `WALK=all npx playwright test walk` takes every language, theme and size.
import { readdirSync } from "node:fs";
import { downloadPdf, expect, expectSoundPage, PHONE, test } from "./fixtures";

const SIZES = { phone: PHONE, desktop: { width: 1440, height: 900 } };
const ALL = process.env.WALK === "all";
// The other tests are in English, in the light theme, and mostly on a desktop.
const LOOKS = ALL
  ? ["dark", "light"].flatMap((theme) => ["phone", "desktop"].map((size) => ({ theme, size })))
  : [{ theme: "dark", size: "phone" }];
const ID = /[\da-f]{8}-[\da-f-]{27}/g;
/** Reached by the user's menu, which holds no links. */
const IN_MENU = ["/account", "/admin"];
/** The example has none of these; the retrofit and dataset tests make and check them. */
const NOT_IN_EXAMPLE = ["/catalogue/[id]", "/datasets/versions/[id]"];
const ROUTES = readdirSync("app/t/[team]", { recursive: true })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => `/${file}`.replace(/\/page\.tsx$/, ""));

/** Follows links to one page of each route; documents differ too much for one to stand for all. */
async function walk(page, home, language) {
  const [queue, seen, routes] = [[home, ...IN_MENU.map((route) => home + route)], new Set(["", ...IN_MENU]), new Set()];
  const routeOf = (address) => address.slice(home.length).replace(ID, "[id]");
  const names = new Set();
  for (const address of queue) {
    await page.goto(address);
    await expect(page.getByRole("heading", { level: 1 }).first()).toBeVisible();
    await expect(page.getByRole("status", { name: /Loading|Carregando/ })).toHaveCount(0);
    routes.add(routeOf(address));
    let name = routeOf(address).replace(/\W+/g, "-");
    while (names.has(name)) name += "+";
    names.add(name);
    for (const { theme, size } of LOOKS) {
      await page.emulateMedia({ colorScheme: theme });
      await page.setViewportSize(SIZES[size]);
      await expectSoundPage(page, `${language}-${theme}-${size}${name}`);
    }
    const links = await page.locator("a[href]").evaluateAll((all) => all.map((a) => a.origin + a.pathname));
    for (const link of links.filter((own) => own.startsWith(home))) {
      const key = ALL && link.includes("/documents/") ? link : routeOf(link);
      if (!seen.has(key)) queue.push(link);
      seen.add(key);
    }
  }
  return routes;
}

async function openExample(page, button) {
  const own = page.url();
  await page.getByRole("button", { name: button }).first().click();
  await page.waitForURL((address) => address.href !== own);
  await expect(page.getByRole("link", { name: /Crack report: load|Relatório de trincas: varredura/ })).toBeVisible({
    timeout: 90_000,
  });
  return page.url();
}

test("links lead to every page of the example, and each is sound in Portuguese", async ({ owner }) => {
  test.setTimeout(ALL ? 1_800_000 : 400_000);
  await owner.getByRole("button", { name: /First user/ }).click();
  await owner.getByRole("menuitem", { name: "Português" }).click();
  const home = await openExample(owner, "Abrir o exemplo");
  await owner.getByRole("link", { name: /Relatório de trincas: varredura/ }).click();
  await expect(owner.getByText("1 de 2 gravações indica dano")).toBeVisible();
  expect(await downloadPdf(owner, "Baixar PDF")).toContain("Documento de exemplo");

  await owner.keyboard.press("Control+k");
  await owner.keyboard.type("TRAFEGO edificio");
  await owner.getByRole("option", { name: /Tráfego do edifício residencial Cálculo/ }).click();
  await expect(owner.getByLabel("Abertura livre")).toHaveValue("0,8");
  await expect(owner.getByText("40,08 ≥ 6,4")).toBeVisible();

  const routes = await walk(owner, home, "pt");
  expect(ROUTES.filter((route) => !routes.has(route)).sort()).toEqual(NOT_IN_EXAMPLE);
});

if (ALL)
  test("and in English", async ({ owner }) => {
    test.setTimeout(1_800_000);
    const routes = await walk(owner, await openExample(owner, "Open the example"), "en");
    expect(ROUTES.filter((route) => !routes.has(route)).sort()).toEqual(NOT_IN_EXAMPLE);
  });
