import { EXAMPLE_PLAN, exampleDataSheet } from "@/engineering/elevator/study/example";
import { traffic } from "@/engineering/elevator/traffic";
import { renderText } from "@/engineering/units/render-text";
import { exampleText } from "@/messages/example";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { createCalculation } from "../calculations/calculations";
import { issueCalculationReport, runAtOnce } from "../calculations/runs";
import { createBuilding } from "../fleet/buildings";
import { editDataSheet } from "../fleet/data-sheets";
import { createEquipment } from "../fleet/equipment";
import { createProject, linkEquipment } from "../projects/projects";
import { startStudy, updateStudy } from "../studies/studies";

export async function addElevatorExample(actor: Actor, locale: Locale): Promise<void> {
  const say = (name: keyof typeof exampleText): string => renderText(exampleText[name], locale);
  const building = await createBuilding(actor, {
    name: say("building"),
    kind: "building",
    address: "",
    notes: say("buildingNotes"),
  });
  const fields = { name: say("elevator"), kind: "elevator", manufacturer: "", serialNumber: "", notes: "" } as const;
  const elevator = await createEquipment(actor, building.id, fields);
  const project = await createProject(actor, { name: say("project"), notes: "" });
  await linkEquipment(actor, { id: project.id, equipmentId: elevator.id, linked: true });

  await editDataSheet(actor, elevator, exampleDataSheet());
  const study = await startStudy(actor, { equipmentId: elevator.id, projectId: project.id }, say("study"));
  await updateStudy(actor, study, { name: say("study"), plan: EXAMPLE_PLAN });

  const input = traffic.example;
  const calculation = await createCalculation(
    actor,
    { method: traffic.id, projectId: project.id },
    { name: say("traffic"), input },
  );
  await runAtOnce(actor, calculation.id);
  await issueCalculationReport(actor, calculation.id);
}
