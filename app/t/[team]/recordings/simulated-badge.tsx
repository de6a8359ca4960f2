import type { ReactNode } from "react";
import { Badge } from "@/app/_ui/status";
import { recordingText } from "@/messages/datasets";

export function SimulatedBadge({ of: { isSimulated } }: { of: { isSimulated: boolean } }): ReactNode {
  return isSimulated && <Badge mood="warn" label={recordingText.simulated} />;
}
