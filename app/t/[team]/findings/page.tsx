"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { findingText } from "@/messages/findings";
import { PageHeader } from "../_shell/page-header";
import { FindingList } from "./finding-list";

export default function FindingsPage(): ReactNode {
  return (
    <>
      <PageHeader title={findingText.findings} />
      <Card flush>
        <FindingList />
      </Card>
    </>
  );
}
