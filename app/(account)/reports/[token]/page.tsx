import type { ReactNode } from "react";
import { Callout } from "@/app/_ui/status";
import { accountText } from "@/messages/accounts";
import { signingText as text } from "@/messages/signing";
import { fill } from "@/messages/text";
import { reportsByLink } from "@/server/signing/building-link";
import { AccountPage } from "../../account-page";

export default async function ReportsPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const found = await reportsByLink(token);
  if (!found) return <AccountPage title={accountText.linkInvalid} />;
  return (
    <AccountPage title={fill(text.reportsOf, { building: found.building })} hint={found.teamName}>
      {!found.reports.length && <Callout mood="waiting" title={text.noReports} />}
      {found.reports.map(({ revisionId, file }) => (
        <a
          key={revisionId}
          href={`/api/reports/${token}/${revisionId}`}
          download
          className="link rounded-md border p-3"
        >
          {file.name}
        </a>
      ))}
    </AccountPage>
  );
}
