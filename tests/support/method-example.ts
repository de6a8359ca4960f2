import type { Method } from "@/engineering/method/method";
import { recordingsIn } from "@/engineering/method/recordings";
import type { Sheet } from "@/engineering/sheet/sheet";
import type { Recording } from "@/engineering/signal/channel";
import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";

/** Runs a method's example, with a made-up gearbox signal for each recording that it names. */
export function runExample(method: Method): Sheet {
  const recordings = recordingsIn(method.field, method.example).map(
    ({ path, reference }, seed): [string, Recording] => [
      reference,
      { name: reference, channels: syntheticGearbox({ seed, load: 0.5, damage: path === "file" ? 1 : 0, seconds: 1 }) },
    ],
  );
  return method.run(method.example, undefined, undefined, new Map(recordings));
}
