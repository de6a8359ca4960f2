"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { projectText as text } from "@/messages/projects";
import { recordColumns } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { PROJECT_FIELDS } from "./fields";

export default function ProjectsPage(): ReactNode {
  const [api, { teamId, can }, list] = [useApi(), useTeam(), useList("projects")];
  return (
    <>
      <PageHeader title={text.projects}>
        {can("engineer") && (
          <CreateButton
            kind="project"
            label={text.newProject}
            fields={PROJECT_FIELDS}
            initial={{ name: "", notes: "" }}
            create={(fields) => api.projects.create.mutate({ teamId, fields })}
          />
        )}
      </PageHeader>
      <Card flush>
        <List
          state={list}
          result={useQuery(useQueries().projects.list.queryOptions({ teamId, ...list.query }, STEADY))}
          columns={recordColumns("project", [])}
          empty={
            <Empty icon={KIND_ICONS.project} title={text.empty} hint={text.emptyHint}>
              <ExampleButton />
            </Empty>
          }
        />
      </Card>
    </>
  );
}
