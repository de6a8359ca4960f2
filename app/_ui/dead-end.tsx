"use client";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { shellText } from "@/messages/shell";
import type { Text } from "@/messages/text";
import { Button } from "./button";
import { Empty } from "./card";

export function DeadEnd({ problem }: { problem: Text }): ReactNode {
  return (
    <Empty icon={SearchX} title={problem}>
      <Button label={shellText.retry} onClick={() => location.reload()} />
      <Button label={shellText.backHome} onClick={() => location.assign("/")} />
    </Empty>
  );
}
