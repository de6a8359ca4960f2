"use client";
import { ListChecks, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { checklistText } from "@/messages/checklist";
import { inspectionText as text } from "@/messages/inspections";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { InspectionList } from "./inspection-list";

export default function InspectionsPage(): ReactNode {
  const { can, path } = useTeam();
  return (
    <>
      <PageHeader title={text.inspections}>
        <Button icon={ListChecks} label={checklistText.checklist} href={path("checklist")} />
        {/* A whole page load, so that the field app's service worker serves it. */}
        {can("record") && (
          <Button look="primary" icon={Smartphone} label={text.fieldApp} onClick={() => location.assign("/field")} />
        )}
      </PageHeader>
      <Card flush>
        <InspectionList />
      </Card>
    </>
  );
}
