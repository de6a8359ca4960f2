"use client";
import { Camera } from "lucide-react";
import { useState, type ReactNode } from "react";
import { newId, uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { PicturesView } from "@/app/_sheet/pictures-view";
import { Card } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import { FileButton } from "@/app/_ui/file-button";
import { Callout } from "@/app/_ui/status";
import { findingText as text } from "@/messages/findings";
import { MOTOR_FAULTS } from "@/messages/motor-faults";
import { fill } from "@/messages/text";
import type { PhotoState } from "@/server/inspections/packs";
import { useTeam } from "../../_shell/team";

export function FindingPhotos({
  findingId,
  photos,
  isAfter,
}: {
  findingId: string;
  photos: PhotoState[];
  isAfter: boolean;
}): ReactNode {
  const { teamId, can } = useTeam();
  const add = useAction(async (files: File[]) => {
    for (const file of files)
      await uploadFile("finding-photos", { teamId, findingId, id: newId(), isAfter: String(isAfter) }, file);
  });
  return (
    <Card title={isAfter ? text.after : text.before}>
      <PicturesView
        pictures={photos.flatMap(({ fileId }, at) =>
          fileId ? [{ fileId, caption: fill(text.photoNumber, { number: at + 1 }) }] : [],
        )}
      />
      {photos.map(
        ({ id, fileId, problem }) =>
          !fileId && <Callout key={id} mood={problem ? "fail" : "waiting"} title={problem ?? text.preparing} />,
      )}
      {can("record") && (
        <FileButton
          multiple
          icon={Camera}
          label={text.addPhoto}
          accept="image/*,.heic"
          onFiles={add.run}
          pending={add.pending}
          className="self-start"
        />
      )}
    </Card>
  );
}

export function MotorFaults(): ReactNode {
  const [chosen, setChosen] = useState("");
  const options = MOTOR_FAULTS.map(({ fault }, at) => ({ value: String(at), label: fault }));
  return (
    <Card title={text.motorFaults}>
      <SelectField label={text.symptom} options={options} value={chosen} onChange={setChosen} className="max-w-md" />
      {chosen && <BlocksView blocks={[{ kind: "list", items: MOTOR_FAULTS[Number(chosen)].causes }]} />}
    </Card>
  );
}
