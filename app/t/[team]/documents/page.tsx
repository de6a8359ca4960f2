"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { documentText } from "@/messages/documents";
import { PageHeader } from "../_shell/page-header";
import { DocumentList } from "./document-list";

export default function DocumentsPage(): ReactNode {
  return (
    <>
      <PageHeader title={documentText.documents} />
      <Card flush>
        <DocumentList />
      </Card>
    </>
  );
}
