"use client";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { TextField } from "@/app/_ui/field";
import { teamText } from "@/messages/teams";
import type { Text } from "@/messages/text";

export function OneTimeLink({
  path,
  label = teamText.link,
  hint = teamText.linkHint,
}: {
  path: string;
  label?: Text;
  hint?: Text;
}): ReactNode {
  const say = useSay();
  const url = location.origin + path;
  const copy = (): void => void navigator.clipboard.writeText(url).then(() => toast(say(teamText.copied)));
  return (
    <div className="flex items-start gap-2">
      <TextField readOnly label={label} hint={hint} value={url} onChange={() => {}} className="flex-1" />
      {/* Browsers offer the clipboard only over HTTPS and on this machine. */}
      {isSecureContext && <Button icon={Copy} label={teamText.copy} onClick={copy} className="mt-5.5" />}
    </div>
  );
}
