"use client";
import type { ReactNode } from "react";
import { accountText as text } from "@/messages/accounts";
import { leave } from "../_lib/sign-in";
import { Button } from "../_ui/button";
import { AccountPage } from "./account-page";

export function NoTeam(): ReactNode {
  return (
    <AccountPage title={text.noTeam} hint={text.noTeamHint}>
      <Button label={text.signOut} onClick={() => void leave()} />
    </AccountPage>
  );
}
