"use client";
import { Camera, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { LARGEST_PHOTO_MB } from "@/engineering/inspection/entries";
import type { ItemOutcome } from "@/engineering/inspection/outcome";
import { fieldAppText as text } from "@/messages/inspections";
import { fill, type Text } from "@/messages/text";
import { useSay } from "../_lib/session";
import { newId } from "../_lib/upload";
import { Button } from "../_ui/button";
import { FileButton } from "../_ui/file-button";
import type { Sitting } from "./inspection-form";

type Props = { outcome: ItemOutcome; sitting: Sitting };

function Photo({
  id,
  label,
  sitting: { device, carried, put },
}: {
  id: string;
  label: Text;
  sitting: Sitting;
}): ReactNode {
  const say = useSay();
  const [local, setLocal] = useState<string>();
  useEffect(() => {
    const url = device.photo(id).then((file) => file && URL.createObjectURL(file));
    void url.then(setLocal);
    return () => void url.then((made) => made && URL.revokeObjectURL(made));
  }, [device, id]);
  const { fileId, problem } = carried.pack.photos.find((photo) => photo.id === id) ?? {};
  const source = local ?? (fileId ? `/api/files/${carried.pack.teamId}/${fileId}` : undefined);
  return (
    <li className="relative w-28">
      {/* Most browsers cannot show HEIC; the server's copy then takes its place. */}
      <img
        src={source}
        alt={say(fill(text.photoOf, { item: label }))}
        onError={() => setLocal(undefined)}
        className="size-28 overflow-hidden rounded-md border bg-canvas object-contain text-xs"
      />
      <Button
        iconOnly
        icon={X}
        label={text.removePhoto}
        onClick={() => put("photo", id, null)}
        className="absolute top-0 right-0 scale-75"
      />
      {problem && <p className="text-xs text-fail">{say(problem)}</p>}
    </li>
  );
}

export function Photos({ outcome: { item, photoIds }, sitting }: Props): ReactNode {
  return (
    <ul className="flex flex-wrap gap-2 empty:hidden">
      {photoIds.map((id) => (
        <Photo key={id} id={id} label={item.label} sitting={sitting} />
      ))}
    </ul>
  );
}

export function AddPhoto({ outcome: { item }, sitting: { device, put } }: Props): ReactNode {
  const say = useSay();
  async function add(file: File): Promise<void> {
    if (file.size > LARGEST_PHOTO_MB * 2 ** 20)
      return void toast.error(say(fill(text.photoTooLarge, { limit: LARGEST_PHOTO_MB })));
    const id = newId();
    // Copied, because the camera's own file may be gone by the time that there is a signal.
    if (await device.keepPhoto(id, new File([await file.arrayBuffer()], file.name, { type: file.type })))
      put("photo", id, item.id);
  }
  return (
    <FileButton
      multiple
      look="quiet"
      icon={Camera}
      label={text.addPhoto}
      accept="image/*,.heic"
      onFiles={(files) => files.forEach((file) => void add(file))}
    />
  );
}
