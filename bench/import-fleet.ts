// Reads and stores a spreadsheet of 10,000 elevators in a scratch database, then again with every row changed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withDatabase } from "@/cli/with-database";
import { addDays } from "@/engineering/units/calendar";
import { readFleet } from "@/formats/fleet/read-fleet";
import { writeFleet } from "@/formats/fleet/write-fleet";
import { storeFleet } from "@/server/fleet/import";
import { db } from "@/server/platform/database";
import { foundTeam } from "@/server/teams/teams";

const ROWS = 10_000;

function spreadsheet(format: "csv" | "xlsx", since: string): Promise<Buffer> {
  const rows = Array.from({ length: ROWS }, (_, at) => ({
    ...{
      building: `Edifício ${at >> 1}`,
      taxId: null,
      address: `Rua ${at >> 1}`,
      district: `Bairro ${(at >> 1) % 40}`,
    },
    ...{
      code: `00${at % 2}`,
      manufacturer: "Fabricante",
      serialNumber: `S${at}`,
      ratedLoad: 1050,
      speed: 1.75,
      stops: 12,
    },
    ...{
      installedOn: "1998-05-20",
      lastInspection: addDays(since, at % 365),
      contractStart: "2020-01-15",
      contractEnd: "2030-01-15",
    },
  }));
  return writeFleet(rows, format, "pt-BR");
}

const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
Object.assign(process.env, { PRUMO_DATA: folder, DATABASE_URL: "" });
await withDatabase(async () => {
  const user = await db().user.create({
    data: { name: "Bench", email: "bench@example.com", passwordHash: "", locale: "en" },
  });
  for (const format of ["csv", "xlsx"] as const) {
    const actor = await foundTeam(user.id, { name: format, timeZone: "UTC" });
    for (const since of ["2023-01-01", "2024-01-01"]) {
      const bytes = await spreadsheet(format, since);
      const started = performance.now();
      const counts = await storeFleet(actor, (await readFleet(bytes)).rows);
      console.log(format, counts, `${((performance.now() - started) / 1000).toFixed(1)} s`);
    }
  }
});
rmSync(folder, { recursive: true });
