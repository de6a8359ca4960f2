// npx tsx bench/co-editing.ts: how long a keystroke takes to reach the writer's editor and preview, and a second browser.
// Run after `npm run build`. The server and both browsers share this machine.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Page } from "@playwright/test";
import { zipSync } from "fflate";
import config from "@/playwright.config";
import { freePort } from "@/server/platform/free-port";
import { bibliography, markdown } from "./long-report";

const KEYSTROKES = 60;
/** 80 words a minute. */
const PAUSE_MS = 150;
const [EDITOR, PREVIEW] = [".cm-content", "article.report"];
type Watched = typeof globalThis & { times: Record<string, number[]> };

const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
// Under root, PostgreSQL runs as nobody, who must be able to reach its folder.
chmodSync(folder, 0o711);
const env = {
  ...process.env,
  PRUMO_DATA: join(folder, "data"),
  PORT: String(await freePort()),
  DATABASE_URL: "",
  PRUMO_LOG_REQUESTS: "false",
};
const server = spawn(process.execPath, ["bin/prumo.js", "serve"], { env, stdio: ["ignore", "pipe", "inherit"] });
const setupLink = await new Promise<string>((resolve) =>
  server.stdout.on("data", (said) => /http\S+\/join\/\S+/.exec(String(said))?.forEach(resolve)),
);

/** Notes when each "z" that is typed has been drawn in `selector`, whose first lines have none. */
async function watch(page: Page, selector: string): Promise<() => Promise<number[]>> {
  await page.evaluate((wanted) => {
    const times: number[] = (((globalThis as Watched).times ??= {})[wanted] = []);
    const element = document.querySelector(wanted)!;
    new MutationObserver(() => {
      const line = [...element.querySelectorAll("p, .cm-line")].find((own) => own.textContent.startsWith("Início"));
      const count = line?.textContent.match(/z/g)?.length ?? 0;
      requestAnimationFrame(() => {
        while (times.length < count) times.push(Date.now());
      });
    }).observe(element, { subtree: true, childList: true, characterData: true });
  }, selector);
  return async () => {
    const isDone = ([wanted, count]: [string, number]): boolean =>
      (globalThis as Watched).times[wanted].length >= count;
    await page.waitForFunction(isDone, [selector, KEYSTROKES] as [string, number]);
    return page.evaluate((wanted) => (globalThis as Watched).times[wanted], selector);
  };
}

async function measure(label: string, text: string, writer: Page, reader: Page): Promise<void> {
  const file = join(folder, "report.zip");
  writeFileSync(file, zipSync({ "report.md": Buffer.from(text), "report.bib": Buffer.from(bibliography) }));
  await writer.getByRole("navigation", { name: "Menu" }).getByRole("link", { name: "Documents" }).click();
  await writer.getByRole("heading", { level: 1, name: "Documents" }).waitFor();
  await writer.locator("input[type=file]").setInputFiles(file);
  await writer.locator(PREVIEW).getByText("Início").waitFor();
  await reader.goto(writer.url());
  await reader.locator(PREVIEW).getByText("Início").waitFor();
  await writer.locator(".cm-line", { hasText: "Início" }).click();
  await writer.keyboard.press("End");
  await sleep(3000);

  const places = {
    "own editor": await watch(writer, EDITOR),
    "own preview": await watch(writer, PREVIEW),
    "other editor": await watch(reader, EDITOR),
    "other preview": await watch(reader, PREVIEW),
  };
  // Keys go down on time whether or not the page has dealt with the last one.
  const [typedAt, presses]: [number[], Promise<void>[]] = [[], []];
  while (typedAt.length < KEYSTROKES) {
    typedAt.push(Date.now());
    presses.push(writer.keyboard.press("z"));
    await sleep(PAUSE_MS);
  }
  await Promise.all(presses);
  const rows: Record<string, object> = {};
  for (const [place, shownAt] of Object.entries(places)) {
    const delays = (await shownAt()).map((at, key) => at - typedAt[key]).sort((one, other) => one - other);
    rows[place] = { "median, ms": delays[KEYSTROKES / 2], "95 %, ms": delays[0.95 * KEYSTROKES - 1] };
  }
  console.log(label);
  console.table(rows);
}

const browsers = await Promise.all([1, 2].map(() => chromium.launch(config.use?.launchOptions)));
try {
  const options = { locale: "en-US", viewport: config.use?.viewport };
  const writer = await browsers[0].newPage(options);
  await writer.goto(setupLink, { waitUntil: "networkidle" });
  const account = {
    "Team name": "Bench",
    "Your name": "Bench",
    "E-mail": "bench@example.com",
    Password: "a long password",
  };
  for (const [label, value] of Object.entries(account)) await writer.getByLabel(label).fill(value);
  await writer.getByRole("button", { name: "Create account" }).click();
  await writer.getByRole("heading", { name: "Home" }).waitFor();
  const reader = await browsers[1].newPage({ ...options, storageState: await writer.context().storageState() });
  await measure("3 pages", markdown.slice(0, markdown.indexOf("## Parte 3")), writer, reader);
  await measure("Over 100 pages", markdown, writer, reader);
} finally {
  for (const browser of browsers) await browser.close();
  server.kill("SIGINT");
  await once(server, "exit");
  rmSync(folder, { recursive: true });
}
