"use client";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import type { Report } from "@/engineering/report/tree";
import { ReportView } from "./report-view";

/** A report among a revision's blocks, with its pictures from the team's files. */
export default function StoredReportView({ report }: { report: Report }): ReactNode {
  const { team } = useParams<{ team: string }>();
  return <ReportView report={report} pictureUrl={(fileId) => `/api/files/${team}/${fileId}`} />;
}
