"use client";
import { Check, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Dialog } from "@/app/_ui/dialog";
import { Callout } from "@/app/_ui/status";
import { documentText } from "@/messages/documents";
import { reviewText as text } from "@/messages/review";
import { signingText } from "@/messages/signing";
import { fill, joined } from "@/messages/text";
import type { DocumentView, RevisionRow } from "@/server/documents/documents";
import type { ReviewView } from "@/server/review/decisions";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";
import { AskForReview, AwaitedReviewers } from "./reviewers";
import { SignButton } from "./sign-button";

type Props = { document: DocumentView; revision: RevisionRow; openThreads: number };

export function Decisions({ document, revision, openThreads }: Props): ReactNode {
  const [api, say, { teamId, can, when }] = [useApi(), useSay(), useTeam()];
  // Holds the revision that was on screen at the click, even if a newer one arrives meanwhile.
  const [deciding, setDeciding] = useState<{ decision: ReviewView["decision"]; on: RevisionRow }>();
  const { signature } = revision;
  const isOpen = revision.id === document.revisions[0].id && !signature;
  const approving = deciding?.decision === "approved";
  return (
    <Card title={text.review} actions={isOpen && can("record") && <AskForReview documentId={document.id} />}>
      {!revision.reviews.length && <p className="text-muted">{say(text.noDecision)}</p>}
      {revision.reviews.map(({ userId, userName, decision, note, createdAt }) => {
        const said = fill(text[decision], { name: userName });
        const title = userId === revision.user.id ? joined(said, text.ownWork, " ") : said;
        return (
          <Callout
            key={userId}
            mood={decision === "approved" ? "pass" : "warn"}
            title={title}
            text={note ? joined(note, when(createdAt)) : when(createdAt)}
          />
        );
      })}
      {isOpen && <AwaitedReviewers documentId={document.id} reviews={revision.reviews} />}
      {signature && (
        <Callout
          mood="pass"
          title={fill(signingText.signedBy, { name: signature.userName })}
          text={fill(signingText.certificateOf, { signer: signature.signer, when: when(signature.createdAt) })}
        />
      )}
      {isOpen && document.status === "approved" && can("engineer") && <SignButton revisionId={revision.id} />}
      {isOpen && document.mayDecide && (
        <div className="flex flex-wrap gap-2 *:flex-auto">
          <Button
            look={document.status === "approved" ? "plain" : "primary"}
            icon={Check}
            label={text.approve}
            onClick={() => setDeciding({ decision: "approved", on: revision })}
          />
          <Button
            icon={Undo2}
            label={text.requestChanges}
            onClick={() => setDeciding({ decision: "changesRequested", on: revision })}
          />
        </div>
      )}
      {deciding && (
        <Dialog
          title={approving ? fill(text.approveTitle, { number: deciding.on.number }) : text.requestChanges}
          hint={approving ? text.approveHint : undefined}
          onClose={() => setDeciding(undefined)}
        >
          {approving && document.isOutdated && <Callout mood="warn" title={documentText.outdated} />}
          {approving && openThreads > 0 && (
            <Callout mood="warn" title={fill(text.openThreads, { count: openThreads })} />
          )}
          <RecordForm
            draftName={`${deciding.decision}:${deciding.on.id}`}
            fields={{ note: { label: text.note, type: "paragraph" } }}
            initial={{ note: "" }}
            submit={approving ? text.approve : text.requestChanges}
            save={({ note }) =>
              api.review.decide.mutate({ teamId, revisionId: deciding.on.id, decision: deciding.decision, note })
            }
            onDone={() => setDeciding(undefined)}
          />
        </Dialog>
      )}
    </Card>
  );
}
