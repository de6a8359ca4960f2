import { recordingsIn } from "@/engineering/method/recordings";
import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";

/** Runs a method's example, with a made-up gearbox signal for each recording that it names. */
export function runExample(method) {
  const recordings = recordingsIn(method.field, method.example).map(({ path, reference }, seed) => [
    reference,
    { name: reference, channels: syntheticGearbox({ seed, load: 0.5, damage: path === "file" ? 1 : 0, seconds: 1 }) },
  ]);
  return method.run(method.example, undefined, undefined, new Map(recordings));
}
