import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** `CHROMIUM`, a browser on the PATH or in its usual place, or else the one that ships in a package (Linux x64). */
async function findBrowser() {
  // The headless shell first: it draws no browser window, and takes less of the processor.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const usual = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ];
  return (
    process.env.CHROMIUM ??
    [...onPath, ...usual].find(existsSync) ??
    (await import("@sparticuz/chromium")).default.executablePath()
  );
}

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  // The longest goes first, so that no core idles at the end.
  projects: [{ testMatch: "walk.spec.ts" }, { testIgnore: "walk.spec.ts" }],
  timeout: 300_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  // A test that passes only at its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  use: {
    locale: "en-US",
    timezoneId: "America/Sao_Paulo",
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: await findBrowser(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
