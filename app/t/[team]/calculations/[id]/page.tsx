"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Loaded } from "@/app/_ui/loaded";
import { findMethod } from "@/engineering/registry";
import { calculationText as text } from "@/messages/calculations";
import { History } from "../../_records/history";
import { BinButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentLinks } from "../../documents/document-list";
import { CalculationEditor } from "../calculation-editor";
import { SavedRuns } from "./saved-runs";

export default function CalculationPage(): ReactNode {
  const [api, target, { can, pathTo }] = [useApi(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().calculations.get.queryOptions(target))}>
      {(calculation) => {
        const { id, name, project } = calculation;
        const method = findMethod(calculation.method);
        const parent = project
          ? { label: project.name, href: pathTo("project", project.id) }
          : { label: text.calculations, href: pathTo("calculation") };
        return (
          <>
            <PageHeader title={name} hint={method.summary} crumbs={[parent]}>
              {can("engineer") && <BinButton kind="calculation" record={calculation} then={parent.href} />}
            </PageHeader>
            <DocumentLinks calculationId={id} />
            <CalculationEditor
              key={id}
              method={method}
              draftName={id}
              stored={calculation}
              save={(fields, version) => api.calculations.update.mutate({ ...target, version, fields })}
            >
              <SavedRuns calculation={calculation} />
            </CalculationEditor>
            <History id={id} />
          </>
        );
      }}
    </Loaded>
  );
}
