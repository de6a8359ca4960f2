"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { rotorText } from "@/messages/rotors";
import { PageHeader } from "../_shell/page-header";
import { NewRotorButton, RotorList } from "./rotor-list";

export default function RotorsPage(): ReactNode {
  return (
    <>
      <PageHeader title={rotorText.rotors}>
        <NewRotorButton />
      </PageHeader>
      <Card flush>
        <RotorList />
      </Card>
    </>
  );
}
