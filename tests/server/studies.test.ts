import { expect, test } from "vitest";
import { NEW_PLAN } from "@/engineering/elevator/study/plan";
import { getDataSheet, setMeasuredValues } from "@/server/fleet/data-sheets";
import { refusal } from "../support/people";
import { ROPE, workspace } from "./workspace";

const inspection = (date) => ({ kind: "inspection", id: "1", name: "Inspection", date });
const estimate = (value) => ({ value, certainty: "estimated" });

test("a data sheet takes any unit, forgets a value, and refuses bad or stale edits", async () => {
  const { owner, teamId, elevator } = await workspace();
  const edit = (target, edits) => owner.api.equipment.editDataSheet({ teamId, ...target, edits });
  const saved = await edit(elevator, { speed: estimate("45 m/min"), carMass: estimate("1 t") });
  expect((await refusal(edit(elevator, { stops: estimate(5) }))).code).toBe("CONFLICT");
  expect((await refusal(edit(saved, { carMass: estimate("-1 kg") }))).field).toBe("carMass");
  await edit(saved, { carMass: null });
  expect((await getDataSheet(owner.actor, elevator.id)).dataSheet).toEqual({ speed: estimate(0.75) });
});

test("a measurement keeps its origin until it is typed over, and an older one does not replace it", async () => {
  const { owner, teamId, elevator } = await workspace();
  const gap = async () => (await getDataSheet(owner.actor, elevator.id)).dataSheet.brakeAirGap;
  await setMeasuredValues(owner.actor, elevator.id, { brakeAirGap: "0,5 mm" }, inspection("2026-03-01"));
  const saved = await setMeasuredValues(owner.actor, elevator.id, { brakeAirGap: "0,3 mm" }, inspection("2026-02-01"));
  expect(await gap()).toEqual({ value: 0.0005, certainty: "measured", origin: inspection("2026-03-01") });
  await owner.api.equipment.editDataSheet({ teamId, ...saved, edits: { brakeAirGap: estimate("0.4 mm") } });
  expect(await gap()).toEqual(estimate(0.0004));
});

test("a study's document is outdated once the data sheet changes", async () => {
  const { owner, teamId, elevator, study } = await workspace();
  const { documentId: id } = await owner.api.studies.issueReport({ teamId, id: study.id });
  expect(await owner.api.documents.get({ teamId, id })).toMatchObject({ kind: "retrofitStudy", isOutdated: false });
  await setMeasuredValues(owner.actor, elevator.id, { trippingSpeed: "64 m/min" }, inspection("2026-03-01"));
  expect((await owner.api.documents.get({ teamId, id })).isOutdated).toBe(true);
});

test("a study refuses a stale edit, an override without a reason, and equipment that is no elevator", async () => {
  const { owner, teamId, study, equipment } = await workspace();
  const update = (plan) =>
    owner.api.studies.update({ teamId, ...study, fields: { name: "Study", plan: { ...NEW_PLAN, ...plan } } });
  const overrides = [{ check: "ropeSafety", standardLimit: 12, limit: 10, reason: " " }];
  expect((await refusal(update({ overrides }))).field).toBe("fields.plan.overrides.0.reason");
  await update({ rules: "nm-207" });
  expect((await refusal(update({ accessibility: false }))).code).toBe("CONFLICT");
  const create = owner.api.studies.create({ teamId, equipmentId: equipment.id, fields: { name: "Study" } });
  expect((await refusal(create)).message).toContain("not registered as an elevator");
});

test("a catalogue item needs all of its ratings", async () => {
  const { owner, teamId } = await workspace();
  const fields = { name: "Rope", ratings: { ...ROPE, ropeBreakingLoad: undefined } };
  expect((await refusal(owner.api.parts.create({ teamId, kind: "rope", fields }))).field).toBe("ropeBreakingLoad");
});
