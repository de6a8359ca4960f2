import { expect, test } from "vitest";
import { bearingLife } from "@/engineering/drivetrain/bearing";
import { chainDrive } from "@/engineering/drivetrain/chain";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { renderText } from "@/engineering/units/render-text";
import { entry, wholeInspection } from "../support/inspection";
import { ownerOfNewTeam, refusal } from "../support/people";
import { computed } from "../support/reports";

const said = (texts) => texts.map((text) => renderText(text, "en"));

async function drive() {
  const owner = await ownerOfNewTeam();
  const chain = await computed(owner, "Chain", chainDrive);
  const shaft = await computed(owner, "Shaft", shaftDesign, shaftDesign.example, [
    { field: "loads.0.z", from: chain.at("shaftForce"), factor: -1 },
  ]);
  const bearing = await computed(owner, "Bearing", bearingLife, bearingLife.example, [
    { field: "load", from: shaft.at("largestReaction") },
  ]);
  return { ...owner, owner, chain, shaft, bearing };
}

test("a linked input is its source's value, whatever the browser sent in its place", async () => {
  const { api, teamId, chain, shaft, bearing } = await drive();
  const { input, links } = await api.calculations.get({ teamId, id: shaft.id });
  expect(input.loads[0].z).toBe(-(await chain.latest()).sheet.values.shaftForce);
  expect(said([links[0].origin])).toEqual(["Chain · Force on each shaft · Run 1, times -1"]);
  expect((await bearing.latest()).sheet.values.equivalentLoad).toBe(
    (await shaft.latest()).sheet.values.largestReaction,
  );
});

test("a change at the start puts all that follows out of date, and one refresh at the end mends the whole way", async () => {
  const { api, teamId, chain, shaft, bearing } = await drive();
  const { documentId } = await api.calculations.issueReport({ teamId, id: bearing.id });
  const before = (await bearing.latest()).sheet.values.equivalentLoad;
  await chain.edit({ torque: "260 N*m" });
  for (const own of [shaft, bearing])
    expect(said((await own.latest()).changes)).toEqual(["The inputs of “Chain” have changed."]);
  const { rows } = await api.calculations.list({ teamId });
  expect(rows.map(({ name, status, isOutdated }) => [name, isOutdated, isOutdated ? status : ""])).toEqual([
    ["Bearing", true, null],
    ["Chain", false, ""],
    ["Shaft", true, null],
  ]);
  expect((await api.documents.get({ teamId, id: documentId })).isOutdated).toBe(true);
  expect((await refusal(api.calculations.issueReport({ teamId, id: bearing.id }))).code).toBe("CONFLICT");

  await bearing.refresh();
  const [newShaft, newBearing] = [await shaft.latest(), await bearing.latest()];
  expect([newShaft, newBearing]).toMatchObject(Array(2).fill({ number: 2, isCurrent: true, changes: [] }));
  expect(newBearing.sheet.values.equivalentLoad).toBe(newShaft.sheet.values.largestReaction);
  expect(newBearing.sheet.values.equivalentLoad).toBeGreaterThan(1.9 * before);
});

test("a source in the bin puts its users out of date, and cannot be refreshed from", async () => {
  const { api, teamId, chain, bearing } = await drive();
  await api.records.moveToBin({ teamId, kind: "calculation", id: chain.id });
  expect(said((await bearing.latest()).changes)).toEqual(["“Chain” was moved to the bin."]);
  expect((await refusal(bearing.refresh())).message).toMatch(/“Chain” is in the bin/);
});

test("a circle, another kind of quantity, a missing input and another team's run are refused", async () => {
  const { chain, shaft, bearing } = await drive();
  const linked = async (own, field, from) => refusal(own.edit({}, [{ field, from }]));
  expect((await linked(chain, "breakingForce", bearing.at("equivalentLoad"))).message).toMatch(/its own result/);
  expect((await linked(chain, "breakingForce", chain.at("tension"))).message).toMatch(/its own result/);
  expect(await linked(bearing, "load", chain.at("outputTorque"))).toMatchObject({
    field: "load",
    message: /measures something else/,
  });
  expect((await linked(shaft, "loads.7.z", chain.at("tension"))).message).toMatch(/lacks/);
  expect((await linked(shaft, "__proto__.z", chain.at("tension"))).message).toMatch(/lacks/);
  const theirs = await computed(await ownerOfNewTeam(), "Theirs", chainDrive);
  expect((await linked(bearing, "load", theirs.at("tension"))).code).toBe("NOT_FOUND");
});

test("a linked measurement goes out of date when it is corrected, and again when it is next taken", async () => {
  const owner = await ownerOfNewTeam();
  const { api, teamId } = owner;
  const building = await api.buildings.create({ teamId, fields: { name: "B", kind: "building" } });
  const elevator = await api.equipment.create({
    teamId,
    buildingId: building.id,
    fields: { name: "E", kind: "elevator" },
  });
  async function inspect(date, measured) {
    await api.schedule.assign({ teamId, equipmentIds: [elevator.id], technicianId: owner.id, date });
    const { id } = (await api.inspections.take({ teamId })).find((pack) => pack.date === date);
    const entries = wholeInspection(date, { ropeDiameter: { nominal: "13 mm", measured } });
    await api.inspections.sync({ teamId, id, entries });
    return { id, measure: entries.find(({ subject }) => subject === "ropeDiameter") };
  }
  const first = await inspect("2025-01-31", "12.8 mm");
  const { ref } = (await api.evidence.sheets({ teamId, kind: "inspection", id: first.id })).find(
    (own) => own.ref.itemId === "ropeDiameter",
  );
  const chain = await computed(owner, "Chain", chainDrive, chainDrive.example, [
    { field: "pitch", from: { sheet: ref, part: "input", name: "measured" } },
  ]);
  const pitch = async () => (await api.calculations.get({ teamId, id: chain.id })).input.pitch;
  expect(await pitch()).toBe(0.0128);

  await api.inspections.sync({ teamId, id: first.id, entries: [entry("note", "brake", "Unrelated")] });
  expect((await chain.latest()).changes).toEqual([]);
  const corrected = entry("measure", "ropeDiameter", { nominal: "13 mm", measured: "12.7 mm" }, [first.measure.id]);
  await api.inspections.sync({ teamId, id: first.id, entries: [corrected] });
  expect(said((await chain.latest()).changes)).toEqual([expect.stringMatching(/^The measurement in .* was changed/)]);
  expect((await api.evidence.open({ teamId, sheet: ref })).input.measured).toBe("12.8 mm");
  await chain.refresh();
  expect(await pitch()).toBe(0.0127);

  await inspect("2026-01-31", "12.4 mm");
  expect(said((await chain.latest()).changes)).toEqual([expect.stringMatching(/^There is a later measurement/)]);
  await chain.refresh();
  expect([await pitch(), (await chain.latest()).changes]).toEqual([0.0124, []]);
});
