"use client";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import type { FieldSpec, Values } from "@/app/_ui/form";
import { recordText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { fill, type Text } from "@/messages/text";
import type { RecordKind } from "@/server/records/kinds";
import type { Named } from "@/server/records/listing";
import { useTeam } from "../_shell/team";
import { RecordForm } from "./record-form";
import { RecordPicker } from "./record-picker";

type Shape<Name extends string> = { fields: Record<Name, FieldSpec>; initial: Values<NoInfer<Name>> };
type CreateProps<Name extends string> = Shape<Name> & {
  kind: RecordKind;
  label: Text;
  /** What will hold the record. Without an id, the user picks one first. */
  parent?: { kind: RecordKind; id?: string; missing: Text };
  create(values: Values<Name>, parentId: string): Promise<{ id: string }>;
};

function CreateSteps<Name extends string>({
  kind,
  parent,
  create,
  close,
  ...shape
}: CreateProps<Name> & { close(): void }): ReactNode {
  const [say, router, { teamId, pathTo }] = [useSay(), useRouter(), useTeam()];
  const [parentId = teamId, setParentId] = useState(parent?.id);
  if (parent && parentId === teamId) {
    return (
      <>
        <p className="text-muted">{say(parent.missing)}</p>
        <RecordPicker kind={parent.kind} onPick={({ id }) => setParentId(id)} />
      </>
    );
  }
  const save = async (values: Values<Name>): Promise<void> =>
    router.push(pathTo(kind, (await create(values, parentId)).id));
  return <RecordForm {...shape} draftName={`${kind}:${parentId}`} save={save} onDone={close} />;
}

/** Creates a record in a dialog, then opens its page. */
export function CreateButton<Name extends string>(props: CreateProps<Name>): ReactNode {
  return (
    <DialogButton look="primary" icon={Plus} label={props.label}>
      {(close) => <CreateSteps {...props} close={close} />}
    </DialogButton>
  );
}

type EditProps<Name extends string> = Shape<Name> & {
  record: { id: string; version: number };
  save(values: Values<Name>, version: number): Promise<unknown>;
};

export function EditButton<Name extends string>({ record, ...form }: EditProps<Name>): ReactNode {
  return (
    <DialogButton icon={Pencil} label={shellText.edit}>
      {(close) => <RecordForm {...form} draftName={record.id} version={record.version} onDone={close} />}
    </DialogButton>
  );
}

/** Asks nothing first, since it can be undone. `then` is the page to go to. */
export function BinButton({
  kind,
  record: { id, name },
  then,
}: {
  kind: RecordKind;
  record: Named;
  then: string;
}): ReactNode {
  const [api, say, router, { teamId }] = [useApi(), useSay(), useRouter(), useTeam()];
  const restore = useAction(() => api.records.restore.mutate({ teamId, kind, id }));
  const bin = useAction(async () => {
    await api.records.moveToBin.mutate({ teamId, kind, id });
    router.push(then);
    toast(say(fill(recordText.movedToBin, { name })), {
      action: { label: say(recordText.undo), onClick: () => restore.run() },
    });
  });
  return <Button iconOnly icon={Trash2} label={recordText.moveToBin} onClick={() => bin.run()} pending={bin.pending} />;
}
