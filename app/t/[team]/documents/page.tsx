"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { documentText } from "@/messages/documents";
import { PageHeader } from "../_shell/page-header";
import { DocumentList } from "./document-list";
import { NewReportButtons } from "./new-report";

export default function DocumentsPage(): ReactNode {
  return (
    <>
      <PageHeader title={documentText.documents}>
        <NewReportButtons />
      </PageHeader>
      <Card flush>
        <DocumentList />
      </Card>
    </>
  );
}
