import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { test } from "@playwright/test";
import { TOTP } from "otpauth";
import { CAPPED, OVERSIZED } from "@/bench/oversized";
import { freePort } from "@/server/platform/free-port";
import { pdfText } from "../support/pdf";
import { startProvider } from "../support/provider";
import { startPrumo } from "../support/prumo";
import { expect, expectSoundPage, PASSWORD, PHONE, register, signIn } from "./fixtures";

// One story on one installation: two web processes on one database, under a memory cap.
test.describe.configure({ mode: "serial" });

const METRICS_TOKEN = "the-metrics-token-of-this-very-test";
const secrets = [PASSWORD, METRICS_TOKEN];
let first, second, provider, page, teamId, token, equipmentId, testRunId;

const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
const dialog = () => page.getByRole("dialog");
const open = (path) => page.goto(`${first.url}/t/${teamId}${path}`);

async function mutate(path, input) {
  const response = await page.request.post(`${first.url}/api/trpc/${path}`, { data: { json: { teamId, ...input } } });
  return (await response.json()).result.data.json;
}

async function signOut() {
  await page.getByRole("button", { name: /first@example.com/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  // The button and the ended event stream both lead there, and one of them cuts the other short.
  await expect(page.getByRole("button", { name: "Continue with Example ID" })).toBeVisible();
  await page.waitForLoadState("networkidle");
}

async function expectSoundOnBoth(name) {
  const desktop = page.viewportSize();
  await page.setViewportSize(PHONE);
  await expectSoundPage(page, `${name}-phone`);
  await page.setViewportSize(desktop);
}

test.beforeAll(async ({ browser }) => {
  test.setTimeout(180_000);
  const PORT = String(await freePort());
  provider = await startProvider(`http://127.0.0.1:${PORT}`);
  first = await startPrumo({ PORT, ...CAPPED, ...provider.env, PRUMO_METRICS_TOKEN: METRICS_TOKEN });
  page = await (await browser.newContext()).newPage();
  await page.goto(first.setupLink);
  await page.getByLabel("Team name").fill("Test lab");
  await register(page, "First user", "first@example.com");
  await page.waitForURL(/\/t\//);
  teamId = page.url().split("/").at(-1);
  second = await startPrumo({ ...first.env, PORT: String(await freePort()), PRUMO_URL: first.url, PRUMO_WORKERS: "0" });
  secrets.push(provider.env.PRUMO_OIDC_CLIENT_SECRET, first.setupLink.split("/").at(-1));

  const bench = await mutate("buildings.create", { fields: { name: "Bench", kind: "bench" } });
  equipmentId = (await mutate("equipment.create", { buildingId: bench.id, fields: { name: "Rig", kind: "gearbox" } }))
    .id;
  testRunId = (await mutate("testRuns.create", { equipmentId, fields: { name: "Run", date: "2026-01-31" } })).id;
});

test.afterAll(async () => {
  await page?.context().close();
  await second?.stop({ keepData: true });
  await first?.stop();
  provider?.stop();
});

test("a token from the screen runs the manual's examples, on the other web process", async () => {
  await open("/account");
  await press("New token");
  await dialog().getByLabel("Name").fill("Bench PC");
  for (const name of [/^Upload/, /^Calculate/]) await dialog().getByRole("checkbox", { name }).check();
  await dialog().getByLabel("Current password").fill(PASSWORD);
  await expectSoundOnBoth("new-token");
  await press("Create", dialog());
  secrets.push((token = await dialog().getByLabel("Token", { exact: true }).inputValue()));
  await expectSoundOnBoth("token");
  await page.keyboard.press("Escape");

  const manual = readFileSync(join(import.meta.dirname, "../../docs/api.md"), "utf8");
  const cwd = test.info().outputPath();
  const env = { PATH: process.env.PATH, PRUMO_URL: second.url, PRUMO_TOKEN: token, EQUIPMENT: equipmentId };
  const run = (program, language, changes = {}) =>
    promisify(execFile)(program, ["-c", manual.split(`\`\`\`${language}\n`)[1].split("```")[0]], {
      cwd,
      env: { ...env, ...changes },
    });
  const wave = Array.from({ length: 1000 }, (_, at) => 3 * Math.sin((2 * Math.PI * 50 * at) / 1000));
  writeFileSync(join(cwd, "signal.csv"), `a\n${wave.join("\n")}\n`);

  const [shell, python] = await Promise.all([run("sh", "sh"), run("python3", "python")]);
  const [peak] = JSON.parse(shell.stdout).result.values.peaks;
  expect([peak.frequency, peak.amplitude]).toEqual([expect.closeTo(50), expect.closeTo(3)]);
  expect(await pdfText(readFileSync(join(cwd, "spectrum.pdf")))).toContain("signal.csv");
  expect(python.stdout).toMatch(/^pass .*903\.6/);
  expect(await pdfText(readFileSync(join(cwd, "bearing.pdf")))).toContain("903.6");
  await expect(run("sh", "sh", { PRUMO_TOKEN: "wrong" })).rejects.toMatchObject({
    stderr: expect.stringContaining("was revoked"),
  });
});

test("what is past a limit is refused with its reason, and no process dies", async () => {
  const signInsCounted = async () => {
    const response = await fetch(`${first.url}/api/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
    return /^prumo_http_request_duration_seconds_count\{area="auth".*/m.exec(await response.text())[0];
  };
  const before = await signInsCounted();
  for (const { what, reason, send } of OVERSIZED)
    expect(await send({ url: first.url, token, testRunId }), what).toMatch(reason);
  // A process that had started again would count from zero.
  expect(await signInsCounted()).toBe(before);
});

test("uploaded pages and drawings never run, nor does markup that reaches a page", async () => {
  const script = "document.cookie='ran=1;path=/'";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="${script}"><script>${script}</script></svg>`;
  const put = async (kind, query, data) =>
    (await page.request.put(`${first.url}/api/uploads/${kind}`, { params: { teamId, ...query }, data })).json();
  for (const [name, content] of [
    ["a.html", `<script>${script}</script>`],
    ["a.svg", svg],
  ]) {
    const { id } = await put("recordings", { testRunId, name }, content);
    const input = JSON.stringify({ json: { teamId, id } });
    const { file } = (
      await (await page.request.get(`${first.url}/api/trpc/recordings.get`, { params: { input } })).json()
    ).result.data.json;
    const saved = page.waitForEvent("download");
    await page.evaluate((address) => location.assign(address), `/api/files/${teamId}/${file.id}`);
    expect(readFileSync(await (await saved).path(), "utf8")).toBe(content);
  }

  const report = await mutate("reports.create", { name: "Report" });
  await put("report-pictures", { documentId: report.id, name: "a.svg" }, svg);
  const input = JSON.stringify({ json: { teamId, id: report.id } });
  const pictures = (
    await (await page.request.get(`${first.url}/api/trpc/reports.pictures`, { params: { input } })).json()
  ).result.data.json;
  const shown = await page.goto(`${first.url}/api/files/${teamId}/${pictures["img/a.svg"].fileId}`);
  expect(shown.headers()).toMatchObject({
    "content-type": "image/png",
    "content-security-policy": expect.stringContaining("sandbox"),
  });

  await open("/account");
  const blocked = page.evaluate((markup) => {
    document.body.insertAdjacentHTML("beforeend", markup);
    return new Promise((resolve) =>
      addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)),
    );
  }, `<img src="data:," onerror="${script}">`);
  expect(await blocked).toBe("script-src-attr");
  expect((await page.context().cookies()).map(({ name }) => name)).not.toContain("ran");
});

test("a form on another site is refused, even from a sibling that gets the cookie sent", async () => {
  // Cookies ignore the port, so the provider's page gets them sent as a sibling site would.
  const other = await page.context().newPage();
  await other.goto(`${provider.env.PRUMO_OIDC_ISSUER}/.well-known/openid-configuration`);
  const answer = other.waitForResponse(/teams\.openExample/);
  await other.evaluate((action) => {
    const form = Object.assign(document.createElement("form"), {
      action,
      method: "post",
      enctype: "multipart/form-data",
    });
    document.body.appendChild(form).submit();
  }, `${first.url}/api/trpc/teams.openExample`);
  // Without the guard it would be 200 with the cookie, or 401 without.
  expect((await answer).status()).toBe(403);
  await other.close();
});

test("the administrator sees the queue, the storage and the backup", async () => {
  await open("");
  await page.getByRole("button", { name: /first@example.com/ }).click();
  await page.getByRole("menuitem", { name: "Server administration" }).click();
  await expect(page.getByRole("region", { name: "Job queue" })).toContainText("Working");
  await expect(page.getByRole("region", { name: "Storage" })).toContainText("Test lab");
  await expect(page.getByRole("region", { name: "Last backup" })).toBeVisible();
  await expectSoundOnBoth("admin");
});

test("a second factor guards both the password and the provider's login", async () => {
  await open("/account");
  provider.account = { sub: "first" };
  await press("Connect");
  await dialog().getByLabel("Current password").fill(PASSWORD);
  await press("Connect", dialog());
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();

  await press("Turn on");
  await dialog().getByLabel("Current password").fill(PASSWORD);
  await press("Continue");
  const secret = (await dialog().locator("code").innerText()).replaceAll(" ", "");
  await expectSoundOnBoth("two-factor");
  await dialog().getByLabel("Code", { exact: true }).fill(new TOTP({ secret }).generate());
  await press("Turn on", dialog());
  const recovery = await dialog().getByRole("listitem").first().innerText();
  secrets.push(secret, recovery);
  await expectSoundOnBoth("recovery-codes");
  await press("I have kept them");
  await expectSoundOnBoth("account");

  const enter = async (code) => {
    await page.waitForURL(/sign-in\/code/, { waitUntil: "networkidle" });
    expect((await page.request.get(`${second.url}/api/trpc/teams.mine`)).status()).toBe(401);
    await page.getByLabel("Code").fill(code);
    await press("Sign in");
  };
  await signOut();
  await expectSoundOnBoth("sign-in");
  await signIn(page);
  await enter(recovery);
  await page.waitForURL(/\/t\//);
  expect((await page.request.get(`${second.url}/api/trpc/teams.mine`)).status()).toBe(200);

  await signOut();
  await press("Continue with Example ID");
  await enter(recovery);
  await expect(page.getByText("This code is wrong or was already used")).toBeVisible();
  await expectSoundOnBoth("code");
  await enter(new TOTP({ secret }).generate({ timestamp: Date.now() + 30_000 }));
  await page.waitForURL(/\/t\//);
});

test("an invited colleague joins through the provider", async ({ page: colleague }) => {
  const { path } = await mutate("teams.invite", { role: "viewer" });
  secrets.push(path.split("/").at(-1));
  provider.account = { sub: "second", email: "second@example.com", name: "Second user" };
  await colleague.goto(first.url + path);
  await press("Continue with Example ID", colleague);
  await colleague.getByRole("button", { name: /second@example.com/ }).click();
  await expect(colleague.getByRole("menuitem", { name: "My account" })).toBeVisible();
  await expect(colleague.getByRole("menuitem", { name: "Server administration" })).toHaveCount(0);
});

test("a revoked token ends on both web processes, and the log holds no secret", async () => {
  const statuses = () =>
    Promise.all(
      [first, second].map(
        async ({ url }) =>
          (await fetch(`${url}/api/v1/token`, { headers: { authorization: `Bearer ${token}` } })).status,
      ),
    );
  expect(await statuses()).toEqual([200, 200]);
  await open("/account");
  await press("Revoke");
  await press("Revoke", dialog());
  await expect(page.getByText("No tokens yet")).toBeVisible();
  expect(await statuses()).toEqual([401, 401]);

  // The setup link is printed once, for the person at the terminal.
  const log = first.output().replace(first.setupLink, "") + second.output();
  const lines = log.match(/^\{.*\}$/gm).map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ msg: "request", method: "GET", path: "/join/[hidden]", status: 200 }),
  );
  expect(lines.filter(({ level }) => level >= 50)).toEqual([]);
  const { value: cookie } = (await page.context().cookies()).find(({ name }) => name === "prumo.session");
  for (const secret of [...secrets, cookie]) expect(log).not.toContain(secret);
});
