import type { ReactNode } from "react";
import type { Answer } from "@/engineering/inspection/entries";
import { answerText } from "@/messages/checklist";
import { inspectionReportText } from "@/messages/inspections";
import { Badge, type Mood } from "./status";

const MOODS: Record<Answer, Mood> = {
  conforming: "pass",
  notApplicable: "info",
  upgrade: "warn",
  correction: "warn",
  urgent: "fail",
};

export function AnswerBadge({ answer }: { answer: Answer | null }): ReactNode {
  return answer ? (
    <Badge mood={MOODS[answer]} label={answerText[answer]} />
  ) : (
    <Badge mood="waiting" label={inspectionReportText.unanswered} />
  );
}
