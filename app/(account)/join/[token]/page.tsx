import type { ReactNode } from "react";
import { accountText as text } from "@/messages/accounts";
import { Button } from "@/app/_ui/button";
import { describeJoinLink } from "@/server/accounts/join";
import { isRefusal } from "@/server/platform/errors";
import { AccountPage } from "../../account-page";
import { Join } from "./join";

export default async function JoinPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const link = await describeJoinLink(token).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  if (link) return <Join token={token} link={link} />;
  return (
    <AccountPage title={text.linkInvalid}>
      <Button href="/" label={text.signIn} />
    </AccountPage>
  );
}
