import type { ReactNode } from "react";
import { Callout } from "@/app/_ui/status";
import { signingText as text } from "@/messages/signing";
import { verifyRevision } from "@/server/signing/verify";
import { AccountPage } from "../../account-page";
import { Verified } from "./verified";

export default async function VerifyPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const verification = await verifyRevision((await params).id);
  return (
    <AccountPage title={text.verifyTitle}>
      {verification ? <Verified {...verification} /> : <Callout mood="fail" title={text.unsigned} />}
    </AccountPage>
  );
}
