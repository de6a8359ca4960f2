"use client";
import clsx from "clsx";
import { CloudOff, StickyNote } from "lucide-react";
import { useState, type ReactNode } from "react";
import { LONGEST_NOTE, valuesOf, type Answer } from "@/engineering/inspection/entries";
import { isSeverity, type ItemOutcome } from "@/engineering/inspection/outcome";
import { answerText } from "@/messages/checklist";
import { fieldAppText as text, inspectionReportText } from "@/messages/inspections";
import { fill, joined } from "@/messages/text";
import { useSay } from "../_lib/session";
import { AnswerBadge } from "../_ui/answer-badge";
import { Button } from "../_ui/button";
import { TextArea } from "../_ui/field";
import { unsentPhotos } from "./carried";
import { UnlessInConflict } from "./conflict";
import type { Sitting } from "./inspection-form";
import { MeasurementEditor } from "./measurement-editor";
import { AddPhoto, Photos } from "./photos";

const CHOSEN: Record<Answer, string> = {
  conforming: "col-span-3 aria-pressed:border-pass aria-pressed:bg-pass",
  notApplicable: "col-span-3 aria-pressed:border-muted aria-pressed:bg-muted",
  correction: "col-span-2 aria-pressed:border-warn aria-pressed:bg-warn",
  upgrade: "col-span-2 aria-pressed:border-warn aria-pressed:bg-warn",
  urgent: "col-span-2 aria-pressed:border-fail aria-pressed:bg-fail",
};

type Props = { outcome: ItemOutcome; sitting: Sitting };

function AnswerButtons({ outcome: { item }, sitting: { heads, put } }: Props): ReactNode {
  const say = useSay();
  const [chosen] = valuesOf(heads, "answer", item.id);
  // A measured item conforms only by its measurement.
  const answers = (Object.keys(CHOSEN) as Answer[]).filter((answer) => !item.measurement || answer !== "conforming");
  return (
    <div className="grid grid-cols-6 gap-1.5">
      {answers.map((answer) => (
        <button
          key={answer}
          type="button"
          aria-pressed={answer === chosen}
          onClick={() => put("answer", item.id, answer === chosen ? null : answer)}
          className={clsx(
            "min-h-11 rounded-md border border-edge px-1 text-sm leading-tight font-medium aria-pressed:text-paper",
            CHOSEN[answer],
            item.measurement && "col-span-3!",
          )}
        >
          {say(answerText[answer])}
        </button>
      ))}
    </div>
  );
}

function Earlier({ outcome: { item }, sitting: { carried } }: Props): ReactNode {
  const say = useSay();
  const last = carried.pack.history.findLast(({ summary }) => summary[item.id]?.answer);
  const { answer, measured } = last?.summary[item.id] ?? {};
  const result = answer && (measured ? joined(measured, answerText[answer]) : answerText[answer]);
  return (
    <>
      {last && result && (
        <p className="text-sm text-muted">{say(fill(text.lastTime, { date: { date: last.date }, result }))}</p>
      )}
      {carried.pack.openFindings
        .filter(({ itemId }) => itemId === item.id)
        .map(({ id, severity, deadline }) => (
          <p key={id} className="text-sm text-warn">
            {say(joined(fill(text.stillOpen, { date: { date: deadline } }), answerText[severity]))}
          </p>
        ))}
    </>
  );
}

export function ItemCard(props: Props): ReactNode {
  const { outcome, sitting } = props;
  const { item, answer, note, photoIds } = outcome;
  const { carried, heads, put } = sitting;
  const say = useSay();
  const [wantsNote, setWantsNote] = useState(false);
  const showsNote = wantsNote || note || isSeverity(answer);
  const isUnsent =
    carried.pending.some(({ subject }) => subject === item.id) ||
    unsentPhotos(carried).some((id) => photoIds.includes(id));
  const shared = { sitting, subject: item.id };
  return (
    <div
      role="group"
      aria-label={say(item.label)}
      data-needs-attention={answer ? undefined : ""}
      className="flex flex-col gap-2.5 rounded-lg border bg-paper p-3"
    >
      <div>
        <div className="flex items-start gap-2">
          <h3 className="flex-1 font-medium">{say(item.label)}</h3>
          {isUnsent && (
            <CloudOff role="img" aria-label={say(text.onDevice)} className="mt-0.5 size-4 shrink-0 text-warn" />
          )}
          {item.measurement && answer && <AnswerBadge answer={answer} />}
        </div>
        <Earlier {...props} />
      </div>
      {item.measurement && <MeasurementEditor kind={item.measurement} {...props} />}
      <UnlessInConflict
        {...shared}
        kind="answer"
        describe={(value) => (value ? answerText[value] : inspectionReportText.unanswered)}
      >
        <AnswerButtons {...props} />
      </UnlessInConflict>
      <UnlessInConflict {...shared} kind="note" describe={(value) => value || "–"} merged={note.slice(0, LONGEST_NOTE)}>
        {showsNote && (
          <TextArea
            label={text.note}
            value={valuesOf(heads, "note", item.id)[0] ?? ""}
            onChange={(value) => put("note", item.id, value.slice(0, LONGEST_NOTE))}
            area={{ rows: 2, maxLength: LONGEST_NOTE, onFocus: () => setWantsNote(true) }}
          />
        )}
      </UnlessInConflict>
      <Photos {...props} />
      <div className="-m-1.5 flex">
        <AddPhoto {...props} />
        {!showsNote && <Button look="quiet" icon={StickyNote} label={text.note} onClick={() => setWantsNote(true)} />}
      </div>
    </div>
  );
}
