import type { ReactNode } from "react";
import { accountText } from "@/messages/accounts";
import { findNotice } from "@/server/findings/notices";
import { AccountPage } from "../../account-page";
import { Notice } from "./notice";

export default async function NoticePage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const notice = await findNotice(token);
  return notice ? <Notice token={token} notice={notice} /> : <AccountPage title={accountText.linkInvalid} />;
}
