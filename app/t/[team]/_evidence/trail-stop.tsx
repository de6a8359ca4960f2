"use client";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { PicturesView } from "@/app/_sheet/pictures-view";
import { Badge } from "@/app/_ui/status";
import { operandsOf } from "@/engineering/evidence/operands";
import { partAt, type SheetPart } from "@/engineering/evidence/parts";
import type { Pointer } from "@/engineering/evidence/pointer";
import type { Block } from "@/engineering/sheet/blocks";
import type { Sheet } from "@/engineering/sheet/sheet";
import { evidenceText as text } from "@/messages/evidence";
import { fill, type Text } from "@/messages/text";
import type { UsedRecording } from "@/server/evidence/recordings";
import type { TrailStop } from "@/server/evidence/trail";
import { useTeam } from "../_shell/team";
import { PartRow } from "./part-row";

type Props = { stop: TrailStop; onGo(to: Pointer): void };

function Group({ title, children }: { title: Text; children: ReactNode }): ReactNode {
  const say = useSay();
  return (
    <section aria-label={say(title)}>
      <h4 className="mb-1 text-sm font-semibold text-muted">{say(title)}</h4>
      {children}
    </section>
  );
}

function blocksOf({ steps, checks, inputs }: Sheet, { part, name, blocks }: SheetPart): Block[] {
  if (blocks) return blocks;
  if (part === "step") return [{ kind: "steps", steps: steps.filter((step) => step.name === name) }];
  if (part === "check") return [{ kind: "checks", checks: checks.filter((check) => check.name === name) }];
  return [{ kind: "facts", facts: inputs.filter(({ field }) => field === name) }];
}

/** One thing on a sheet, and the numbers that went straight into it. */
export function StopPart({ stop, at, onGo }: Props & { at: Pointer }): ReactNode {
  const say = useSay();
  const { sheet, ref, links, recordings, by } = stop;
  const shown = partAt(sheet, at);
  if (!shown) return null;
  const operands = operandsOf(sheet, at);
  const linkAt = (field: string): TrailStop["links"][number] | undefined => links.find((link) => link.field === field);
  const row = ({ part, name, label, value }: Omit<SheetPart, "blocks">, symbol?: string): ReactNode => {
    const link = part === "input" ? linkAt(name) : undefined;
    const onClick = (): void => onGo(link?.from ?? { sheet: ref, part, name });
    return <PartRow key={`${symbol} ${part} ${name}`} {...{ symbol, label, value, onClick }} note={link?.origin} />;
  };
  const isTyped =
    at.part === "input" && ![...links, ...recordings].some(({ field }) => `${field}.`.startsWith(`${at.name}.`));
  const needsAllInputs =
    !["input", "sheet"].includes(at.part) && !(operands.length && operands.every(({ from }) => from));
  return (
    <>
      <BlocksView blocks={blocksOf(sheet, shown)} />
      {isTyped && (
        <p className="text-muted">{say(fill("runId" in ref ? text.typedIn : text.measuredBy, { name: by }))}</p>
      )}
      {operands.length > 0 && (
        <Group title={text.madeFrom}>
          {operands.map(({ symbol, value, from }) =>
            from ? row(from, symbol) : <PartRow key={symbol} {...{ symbol, value }} label={text.withinMethod} />,
          )}
        </Group>
      )}
      {needsAllInputs && (
        <details open={!operands.length}>
          <summary className="mb-1 text-sm font-semibold text-muted">{say(text.allInputs)}</summary>
          {sheet.inputs.map(({ field, label, value }) => row({ part: "input", name: field, label, value }))}
        </details>
      )}
    </>
  );
}

function RecordingRows({ used, onGo }: { used: UsedRecording; onGo: Props["onGo"] }): ReactNode {
  const [say, { filePath }] = [useSay(), useTeam()];
  const { name, sha256, fileId, isSimulated, calibrations } = used;
  return (
    <>
      <p className="flex flex-wrap items-center gap-2 px-2 py-1.5">
        <span className="min-w-0 flex-1 basis-48">
          {say(fill(text.recordingFile, { name, sha256: sha256.slice(0, 16) }))}
        </span>
        {isSimulated && <Badge mood="warn" label={text.simulated} />}
        <a href={filePath(fileId)} download className="link inline-flex items-center gap-1">
          <Download aria-hidden className="size-4" />
          {say(text.downloadRecording)}
        </a>
      </p>
      {calibrations.map(({ channel, how, sheet }) => (
        <PartRow
          key={channel}
          label={fill(text.calibrated, { channel, how })}
          onClick={sheet && (() => onGo({ sheet, part: "sheet", name: "" }))}
        />
      ))}
    </>
  );
}

/** The other sheets, the recordings and the photos that a sheet rests on. */
export function StopOrigins({ stop: { links, recordings, photos }, onGo }: Props): ReactNode {
  if (!links.length && !recordings.length && !photos.length) return null;
  return (
    <Group title={text.restsOn}>
      {links.map(({ field, label, origin, value, from }) => (
        <PartRow key={field} {...{ label, value }} note={origin} onClick={() => onGo(from)} />
      ))}
      {recordings.map((used) => (
        <RecordingRows key={used.field} used={used} onGo={onGo} />
      ))}
      <PicturesView pictures={photos} />
    </Group>
  );
}
