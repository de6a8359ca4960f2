"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { studyText } from "@/messages/studies";
import { PageHeader } from "../_shell/page-header";
import { NewStudyButton, StudyList } from "./study-list";

export default function StudiesPage(): ReactNode {
  return (
    <>
      <PageHeader title={studyText.studies}>
        <NewStudyButton />
      </PageHeader>
      <Card flush>
        <StudyList />
      </Card>
    </>
  );
}
