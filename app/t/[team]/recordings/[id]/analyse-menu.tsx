"use client";
import { ChartSpline } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/app/_ui/button";
import { Menu } from "@/app/_ui/menu";
import { METHODS } from "@/engineering/registry";
import { viewerText } from "@/messages/viewer";
import { useTeam } from "../../_shell/team";

export function AnalyseMenu({ recordingId }: { recordingId: string }): ReactNode {
  const [router, { path }] = [useRouter(), useTeam()];
  const items = METHODS.filter(({ id }) => id.startsWith("signal.")).map(({ id, title }) => ({
    label: title,
    onSelect: () =>
      router.push(path(`calculations/new?${new URLSearchParams({ method: id, recording: recordingId })}`)),
  }));
  return <Menu trigger={<Button look="primary" icon={ChartSpline} label={viewerText.analyse} />} groups={[items]} />;
}
