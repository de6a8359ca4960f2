import assert from "node:assert/strict";
import { readFleet } from "@/formats/fleet/read-fleet";
import { writeFleet } from "@/formats/fleet/write-fleet";

const ROWS = 10_000;
const day = (days: number): string => new Date(Date.UTC(2000, 0, days)).toISOString().slice(0, 10);

const rows = Array.from({ length: ROWS }, (_, at) => ({
  building: `Edifício Exemplo ${at >> 1}`,
  taxId: "11222333000181",
  address: `Rua do Exemplo, ${at >> 1}`,
  district: `Bairro ${at % 40}`,
  code: `E-${at}`,
  manufacturer: "Exemplo",
  serialNumber: `00${at}`,
  ratedLoad: 450 + 75 * (at % 12),
  speed: 0.75 + 0.25 * (at % 8),
  stops: 2 + (at % 30),
  installedOn: day(-at),
  lastInspection: day(9000 + (at % 400)),
  contractStart: day(8000 + (at % 900)),
  contractEnd: day(10_000 + (at % 900)),
}));

for (const format of ["csv", "xlsx"] as const) {
  const bytes = await writeFleet(rows, format, "pt-BR");
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const reading = await readFleet(bytes);
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(cpuStart)];
  assert.equal(reading.rows.length, ROWS);
  console.log(
    `${format}: ${ROWS} rows read in ${elapsed.toFixed(0)} ms (${((user + system) / 1000).toFixed(0)} ms of CPU)`,
  );
}
