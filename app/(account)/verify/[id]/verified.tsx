"use client";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Facts } from "@/app/_ui/card";
import { FileButton } from "@/app/_ui/file-button";
import { Callout } from "@/app/_ui/status";
import { formatInstant } from "@/engineering/units/format";
import { documentText } from "@/messages/documents";
import { kindText } from "@/messages/records";
import { signingText as text } from "@/messages/signing";
import { fill, joined } from "@/messages/text";
import type { Verification } from "@/server/signing/verify";

const MOODS = { current: "pass", beingCorrected: "warn", superseded: "fail", withdrawn: "fail" } as const;

async function checksumOf(file: File): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function Verified({
  standing,
  title,
  number,
  team,
  userName,
  signer,
  signedAt,
  sha256,
  conclusion,
}: Verification): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const [isSame, setIsSame] = useState<boolean>();
  // Browsers compute checksums only over HTTPS.
  const canCompare = useSyncExternalStore(
    () => () => {},
    () => isSecureContext,
    () => false,
  );
  const signature = joined(
    userName,
    fill(text.certificateOf, { signer, when: formatInstant(signedAt, locale, team.timeZone) }),
  );
  return (
    <>
      <Callout mood={MOODS[standing]} title={text[standing]} />
      <Facts
        facts={[
          [kindText.document, joined(title, fill(documentText.revision, { number }))],
          [text.issuer, team.name],
          [text.signature, signature],
          ["SHA-256", sha256],
        ]}
      />
      {conclusion && <Callout mood={conclusion.status} title={joined(text.conclusion, conclusion.title, ": ")} />}
      {canCompare && (
        <FileButton
          label={text.compare}
          accept=".pdf"
          onFiles={([file]) => void checksumOf(file).then((own) => setIsSame(own === sha256))}
        />
      )}
      {isSame !== undefined && (
        <Callout alert mood={isSame ? "pass" : "fail"} title={isSame ? text.same : text.different} />
      )}
      <p className="text-sm text-muted">{say(text.chainNotChecked)}</p>
    </>
  );
}
