import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { quantityInput } from "@/engineering/method/draft";
import { validate } from "@/engineering/method/validate";
import type { Recording } from "@/engineering/signal/channel";
import type { GearedModel } from "@/engineering/signal/detection/crack-model";
import { createDetector, type DetectionOptions, type Result } from "@/engineering/signal/detection/detect";
import { rateField, speedField, teethField } from "@/engineering/signal/detection/fields";
import { verdictTable } from "@/engineering/signal/detection/verdict-table";
import { readRecording } from "@/formats/read-recording";
import { detectionText as text } from "@/messages/detection";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { bytesOf, readJson } from "./files";
import type { Output } from "./output";
import { tableOptionsOf, type TableFlags } from "./read";

export type DetectFlags = TableFlags & { reference?: string[]; suspect?: string[] } & Partial<
    Record<"rate" | "channel" | "teeth" | "speed" | "model", string>
  >;

const files = z.array(z.string());
const schema = z.object({
  reference: files,
  suspect: files,
  rate: rateField.optional(),
  channel: z.string().optional(),
  speed: speedField.optional(),
});

function teethOf(typed: string): number[] {
  const parts = typed.trim().split(/\s*[,;/:x\s]\s*/);
  return teethField.safeParse(parts.map(Number)).data ?? refuse("teeth", text.teethFormat);
}

async function modelOf(file: string): Promise<GearedModel> {
  const { responseInput } = await import("@/engineering/rotor/simulate");
  const { model } = validate(z.object({ model: responseInput }), { model: await readJson(file, "model") });
  if (model.mesh?.crack?.depth) refuse("model.mesh.crack", text.modelCracked);
  return { ...model, mesh: model.mesh ?? refuse("model.mesh", text.modelWithoutMesh) };
}

async function machineOf(flags: DetectFlags, given?: number): Promise<Pick<DetectionOptions, "gearing" | "sizer">> {
  const model = flags.model === undefined ? undefined : await modelOf(flags.model);
  const teeth = flags.teeth === undefined ? model?.mesh.teeth : teethOf(flags.teeth);
  const speed = given ?? model?.speed;
  if (!teeth) return speed ? refuse("teeth", text.needsTeeth) : {};
  const sizer = model && (await import("@/engineering/signal/detection/crack-depth")).crackSizer(model);
  return { gearing: { teeth, speed: speed || refuse("speed", text.needsSpeed) }, sizer };
}

function jsonOf(result: Result, output: Output): object {
  const { name, verdict, score, threshold, evidence, speed, gear, crackDepth } = result;
  const reason = result.reason ?? result.depthReason;
  return {
    ...{ file: name, verdict, score, threshold },
    channel: evidence?.channel ?? null,
    indicator: evidence?.indicator ?? null,
    reason: reason && output.text(reason),
    ...{ speed, gear, crackDepth },
  };
}

export async function detect(flags: DetectFlags, output: Output): Promise<void> {
  const { reference, suspect, speed, ...options } = validate(schema, {
    ...flags,
    rate: flags.rate && quantityInput(flags.rate, "Hz", output.locale),
    speed: flags.speed && quantityInput(flags.speed, "rpm", output.locale),
  });
  const machine = await machineOf(flags, speed);
  const layout = tableOptionsOf(flags);
  const warnings: Text[] = [];
  let done = 0;
  async function readEach<Made>(names: string[], field: string, use: (one: Recording) => Made): Promise<Made[]> {
    const made: Made[] = [];
    for (const name of names) {
      const recording = await readRecording(name, bytesOf(name, field), layout, field);
      warnings.push(...recording.warnings);
      made.push(use(recording));
      output.progress(++done / (reference.length + suspect.length));
    }
    return made;
  }

  const detector = createDetector(await readEach(reference, "reference", (one) => one), { ...options, ...machine });
  // Each suspect is let go before the next is read, so their number costs no memory.
  const results = await readEach(suspect, "suspect", detector.judge);
  warnings.push(...detector.warnings);
  const json = {
    results: results.map((one) => jsonOf(one, output)),
    warnings: warnings.map((one) => output.text(one)),
  };
  output.result(json, () => {
    const { columns, rows } = verdictTable(results, (_, label) => label);
    output.table([columns, ...rows]);
    for (const { name: file, reason, depthReason } of results) {
      const problem = reason ?? depthReason;
      if (problem) output.say(fill(tableText.inFile, { file, problem }));
    }
    output.warn(warnings);
  });
}
