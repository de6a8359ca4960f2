"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { testRunText } from "@/messages/datasets";
import { PageHeader } from "../_shell/page-header";
import { TestRunList, NewTestRunButton } from "./test-run-list";

export default function TestRunsPage(): ReactNode {
  return (
    <>
      <PageHeader title={testRunText.testRuns}>
        <NewTestRunButton />
      </PageHeader>
      <Card flush>
        <TestRunList />
      </Card>
    </>
  );
}
