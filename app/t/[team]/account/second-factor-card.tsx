"use client";
import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CODE } from "@/app/(account)/fields";
import { useApi } from "@/app/_lib/api";
import { downloadText } from "@/app/_lib/download";
import { useSay } from "@/app/_lib/session";
import { svgElement } from "@/app/_sheet/svg-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, Dialog, DialogButton } from "@/app/_ui/dialog";
import { Badge, Callout } from "@/app/_ui/status";
import { qrSvg } from "@/engineering/figures/qr";
import { secondFactorText as text } from "@/messages/accounts";
import { fill } from "@/messages/text";
import { SecretForm, useConfirmation } from "./secret-form";

function TurnOn({ onCodes }: { onCodes(codes: string[]): void }): ReactNode {
  const [api, say, confirmation] = [useApi(), useSay(), useConfirmation()];
  const [key, setKey] = useState<{ secret: string; uri: string }>();
  if (!key) {
    return (
      <SecretForm
        fields={confirmation}
        submit={text.proceed}
        save={({ current }) => api.accounts.beginSecondFactor.mutate({ current }).then(setKey)}
      />
    );
  }
  return (
    <>
      <p>{say(text.scan)}</p>
      <div role="img" aria-label={say(text.qrCode)} className="self-center [&>svg]:size-48">
        {svgElement(qrSvg(key.uri))}
      </div>
      <div className="text-center">
        <p className="text-sm text-muted">{say(text.key)}</p>
        <code className="select-all">{key.secret.match(/.{4}/g)!.join(" ")}</code>
      </div>
      <SecretForm
        fields={{ code: { ...CODE, hint: undefined } }}
        submit={text.turnOn}
        save={({ code }) => api.accounts.turnOnSecondFactor.mutate({ code }).then(onCodes)}
      />
    </>
  );
}

function RecoveryCodes({ codes, onClose }: { codes: string[]; onClose(): void }): ReactNode {
  const save = (): void => downloadText(`${codes.join("\n")}\n`, "prumo-recovery-codes.txt", "text/plain");
  return (
    <Dialog title={text.recoveryCodes} onClose={onClose}>
      <Callout mood="warn" title={text.keepCodes} text={text.keepCodesHint} />
      <ul className="grid justify-items-center gap-1.5 rounded-md border bg-canvas p-3 font-mono sm:grid-cols-2">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <ButtonRow>
        <Button icon={Download} label={text.download} onClick={save} />
        <Button look="primary" label={text.done} onClick={onClose} />
      </ButtonRow>
    </Dialog>
  );
}

export function SecondFactorCard({ codesLeft }: { codesLeft: number | null }): ReactNode {
  const [api, say] = [useApi(), useSay()];
  const [codes, setCodes] = useState<string[]>();
  return (
    <Card title={text.title} actions={codesLeft !== null && <Badge mood="pass" label={text.on} />}>
      <p className="text-muted">
        {say(text.about)} {codesLeft !== null && say(fill(text.codesLeft, { count: codesLeft }))}
      </p>
      {codesLeft === null ? (
        <ButtonRow key="off">
          <DialogButton look="primary" label={text.turnOn} title={text.title}>
            {(close) => <TurnOn onCodes={(fresh) => (setCodes(fresh), close())} />}
          </DialogButton>
        </ButtonRow>
      ) : (
        <ButtonRow key="on">
          <DialogButton label={text.renew}>
            {(close) => (
              <SecretForm
                fields={{ code: CODE }}
                submit={text.proceed}
                save={({ code }) => api.accounts.renewRecoveryCodes.mutate({ code }).then(setCodes).then(close)}
              />
            )}
          </DialogButton>
          <DialogButton label={text.turnOff} title={text.title}>
            {(close) => (
              <SecretForm
                fields={{ code: CODE }}
                submit={text.turnOff}
                save={({ code }) => api.accounts.turnOffSecondFactor.mutate({ code }).then(close)}
              />
            )}
          </DialogButton>
        </ButtonRow>
      )}
      {codes && <RecoveryCodes codes={codes} onClose={() => setCodes(undefined)} />}
    </Card>
  );
}
