import { randomUUID } from "node:crypto";
import sharp from "sharp";
import { BUILT_IN_CHECKLIST } from "@/engineering/inspection/checklist";
import { MEASUREMENTS } from "@/engineering/inspection/measurements";

export const entry = (kind, subject, value, replaces = []) => ({ id: randomUUID(), kind, subject, value, replaces });

/** Every item conforming but for `changes`, and finished on `date`. */
export function wholeInspection(date, changes = {}) {
  const answers = BUILT_IN_CHECKLIST.items.map(({ id, measurement }) =>
    measurement
      ? entry("measure", id, changes[id] ?? MEASUREMENTS[measurement].method.example)
      : entry("answer", id, changes[id] ?? "conforming"),
  );
  return [...answers, entry("finished", "", date)];
}

/** Stored 400 wide and 200 high, to be shown turned, with a GPS position. */
export function sidewaysPhoto() {
  const picture = sharp({ create: { width: 400, height: 200, channels: 3, background: "#7a8ca3" } });
  return picture
    .withExif({ IFD3: { GPSLatitudeRef: "S", GPSLatitude: "22/1 57/1 0/1" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}
