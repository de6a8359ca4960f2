"use client";
import { FileKey, Signature, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { FileButton } from "@/app/_ui/file-button";
import { Form } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import { signingText as text } from "@/messages/signing";
import { useTeam } from "../../_shell/team";
import { PdfButton, usePdf } from "./pdf-button";

const FIELDS = { password: { label: text.certificatePassword, hint: text.notStored, type: "password" } } as const;
const LARGEST_CERTIFICATE = 140_000;

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, LARGEST_CERTIFICATE).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

// Not a RecordForm, which would keep the password as a draft.
function Signing({ revisionId }: { revisionId: string }): ReactNode {
  const [api, say, pdf, { teamId }] = [useApi(), useSay(), usePdf(revisionId), useTeam()];
  const [certificate, setCertificate] = useState<File>();
  const [values, setValues] = useState({ password: "" });
  const sign = useAction(
    async () =>
      api.signing.sign.mutate({
        teamId,
        revisionId,
        fileId: await pdf(),
        certificate: await base64Of(certificate!),
        ...values,
      }),
    { inline: true },
  );
  const upload = useAction((file: File) => uploadFile("signed-reports", { teamId, revisionId }, file), {
    inline: true,
  });
  return (
    <>
      <FileButton
        icon={FileKey}
        label={certificate?.name ?? text.certificate}
        accept=".pfx,.p12"
        onFiles={([file]) => setCertificate(file)}
      />
      <Form
        fields={FIELDS}
        values={values}
        onChange={setValues}
        onSubmit={() => certificate && sign.run()}
        problems={sign.problems}
      >
        <Button type="submit" look="primary" label={text.sign} disabled={!certificate} pending={sign.pending} />
      </Form>
      <p className="border-t pt-4 text-muted">{say(text.elsewhere)}</p>
      {upload.problems[0] && <Callout alert mood="fail" title={upload.problems[0].text} />}
      <ButtonRow>
        <PdfButton revisionId={revisionId} />
        <FileButton
          icon={Upload}
          label={text.upload}
          accept=".pdf"
          onFiles={([file]) => upload.run(file)}
          pending={upload.pending}
        />
      </ButtonRow>
    </>
  );
}

export function SignButton({ revisionId }: { revisionId: string }): ReactNode {
  return (
    <DialogButton look="primary" icon={Signature} label={text.sign} hint={text.signHint}>
      {() => <Signing revisionId={revisionId} />}
    </DialogButton>
  );
}
