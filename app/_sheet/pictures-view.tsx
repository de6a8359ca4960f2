"use client";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import type { Picture } from "@/engineering/sheet/blocks";
import { useSay } from "../_lib/session";

export function PicturesView({ pictures }: { pictures: Omit<Picture, "sha256">[] }): ReactNode {
  const [say, { team }] = [useSay(), useParams<{ team: string }>()];
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(9.5rem,1fr))] gap-3 empty:hidden">
      {pictures.map(({ fileId, caption }) => (
        <a key={fileId} href={`/api/files/${team}/${fileId}`} target="_blank" className="text-xs text-muted">
          <img
            src={`/api/files/${team}/${fileId}`}
            alt=""
            loading="lazy"
            className="mb-1 aspect-4/3 w-full rounded-md border bg-canvas object-contain"
          />
          {say(caption)}
        </a>
      ))}
    </div>
  );
}
