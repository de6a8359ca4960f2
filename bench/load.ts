// 50 people at work on a Prumo that this starts on loopback, with 10,000 and 100,000 elevators. See docs/load.md.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import pg from "pg";
import { z } from "zod";
import { todayIn } from "@/engineering/units/calendar";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { freePort } from "@/server/platform/free-port";
import { migrate } from "@/server/platform/migrate";
import { packagePath } from "@/server/platform/package-root";
import { signIn, type Person } from "./load/person";
import { ACTIVITIES, type Activity, type Sought } from "./load/screens";
import { seed, TIME_ZONE } from "./load/seed";
import { Shift } from "./load/shift";

const [SMALL, LARGE, PHONES, WARM_UP_SECONDS] = [10_000, 100_000, 15, 15];
const [SLOWEST_MS, LARGEST_RATIO] = [200, 2];
const JUDGED: Activity[] = ["List", "List, typing in its filter", "Search", "Dashboard"];

const { values } = parseArgs({ options: { keep: { type: "string" }, seconds: { type: "string", default: "180" } } });
const seconds = z.coerce.number().min(10).max(600).parse(values.seconds);

type Firm = { emails: string[]; fleet: Sought[]; scheduled: string[] };
type Result = { times: Shift["times"]; perSecond: number; busiestPerMinute: number };

async function prepareFirm(databaseUrl: string, elevators: number): Promise<Firm> {
  await migrate(databaseUrl);
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const column = async <Value>(sql: string): Promise<Value[]> =>
    (await client.query<[Value]>({ text: sql, rowMode: "array" })).rows.map(([value]) => value);
  try {
    if (!(await column(`select id from "Team"`)).length) await seed(databaseUrl, elevators);
    return {
      emails: await column(`select email from "User" order by email like 'technician%' desc, email`),
      fleet: await column(`
        select to_jsonb(e) || jsonb_build_object('building', to_jsonb(b))
        from (select "equipmentId" from "ElevatorStatus" order by md5("searchText") limit 1000) sample
        join "Equipment" e on e.id = "equipmentId" join "Building" b on b.id = e."buildingId" order by e.id`),
      scheduled: await column(`
        select id from "Inspection" join "ElevatorStatus" using ("equipmentId")
        where status = 'scheduled' order by date, id limit ${10 * PHONES}`),
    };
  } finally {
    await client.end();
  }
}

async function withPrumo(folder: string, databaseUrl: string, work: (url: string) => Promise<Result>): Promise<Result> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // Nothing of the caller's own Prumo is inherited: not its database, its file store or its mail server.
  const own = { PRUMO_DATA: folder, DATABASE_URL: databaseUrl, HOST: "127.0.0.1", PORT: String(port), PRUMO_URL: url };
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, NODE_ENV: "production" as const, ...own };
  const server = spawn(process.execPath, [packagePath("bin", "prumo.js"), "serve"], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  createInterface(server.stderr).on("line", (line) => line.endsWith('"msg":"request"}') || console.error(line));
  const ended = once(server, "exit");
  const running = new Promise((resolve) =>
    server.stdout.on("data", (text: Buffer) => text.includes(url) && resolve(true)),
  );
  try {
    if ((await Promise.race([running, ended])) !== true) throw new Error("Prumo did not start.");
    return await work(url);
  } finally {
    server.kill("SIGINT");
    await ended;
  }
}

async function work(url: string, { emails, fleet, scheduled }: Firm): Promise<Result> {
  const people: Person[] = [];
  for (const email of emails) people.push(await signIn(url, email));
  const shift = new Shift(todayIn(TIME_ZONE), WARM_UP_SECONDS, seconds);
  await Promise.all(
    people.map((person, at) => {
      // Evenly spaced seeds would put people in step with each other.
      const chance = createHash("sha256").update(String(at)).digest().readUInt32BE() / 2 ** 32;
      const own = scheduled.filter((_, place) => place % PHONES === at);
      return at < PHONES ? shift.onPhone(person, own, chance) : shift.atDesk(person, fleet, chance);
    }),
  );
  await shift.finish();
  const rates = people.map((person) => person.requests() / (WARM_UP_SECONDS + seconds));
  return { times: shift.times, perSecond: rates.reduce((a, b) => a + b), busiestPerMinute: 60 * Math.max(...rates) };
}

async function measure(root: string, elevators: number): Promise<Result> {
  const folder = join(root, String(elevators));
  const database = await openEmbeddedPostgres(folder);
  try {
    console.error(`Preparing ${elevators} elevators…`);
    const firm = await prepareFirm(database.url, elevators);
    console.error("At work…");
    return await withPrumo(folder, database.url, (url) => work(url, firm));
  } finally {
    await database.close();
  }
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN;
}

/** Gives the activities that missed the target. */
function report(small: Result, large: Result): Activity[] {
  console.log("| Activity | Times | Median, 10,000 | Median, 100,000 | 95%, 10,000 | 95%, 100,000 | Ratio at 95% |");
  console.log("| --- | --: | --: | --: | --: | --: | --: |");
  const missed: Activity[] = [];
  for (const activity of ACTIVITIES) {
    const both = [small, large].map(({ times }) => times.get(activity) ?? []);
    const [medians, [before, after]] = [0.5, 0.95].map((share) => both.map((times) => percentile(times, share)));
    const cells = [...medians, before, after].map((ms) => `${ms.toFixed(0)} ms`);
    console.log(`| ${[activity, both[1].length, ...cells, (after / before).toFixed(1)].join(" | ")} |`);
    if (JUDGED.includes(activity) && !(after <= SLOWEST_MS && after <= LARGEST_RATIO * before)) missed.push(activity);
  }
  const [all, busiest] = [large.perSecond, large.busiestPerMinute].map(Math.round);
  console.log(`\n${all} requests a second in all; ${busiest} a minute from the busiest person.`);
  console.log(`${cpus().length} cores of ${cpus()[0].model}; ${process.uptime().toFixed(0)} s in all.`);
  return missed;
}

const root = values.keep ?? mkdtempSync(join(tmpdir(), "prumo-bench-"));
try {
  // Under root, PostgreSQL runs as nobody, who must be able to reach its folder.
  if (!values.keep) chmodSync(root, 0o711);
  const missed = report(await measure(root, SMALL), await measure(root, LARGE));
  console.log(missed.length ? `Missed the target: ${missed.join("; ")}.` : "Within the target.");
  process.exitCode = missed.length ? 1 : 0;
} finally {
  if (!values.keep) rmSync(root, { recursive: true });
}
