import { responseInput } from "@/engineering/rotor/simulate";
import { crackSizer, type Sizer } from "@/engineering/signal/detection/crack-depth";
import type { DetectionOptions } from "@/engineering/signal/detection/detect";
import { detectionText } from "@/messages/detection";
import type { CrackReportSource } from "../datasets/crack-reports";

/** What was typed counts, and the rotor model fills in the rest. */
export function detectionOptions({
  teeth: typedTeeth,
  speed: typedSpeed,
  model: chosen,
}: CrackReportSource): DetectionOptions {
  const model = chosen ? responseInput.safeParse(chosen.input).data : undefined;
  const [teeth, speed] = [typedTeeth ?? model?.mesh?.teeth, typedSpeed ?? model?.speed];
  if (!teeth || !speed) return {};
  const unfit: Sizer = () => ({ depthReason: detectionText.modelWithoutMesh });
  const sizer = model?.mesh ? crackSizer({ ...model, mesh: model.mesh }) : chosen ? unfit : undefined;
  return { gearing: { teeth, speed }, sizer };
}
