"use client";
import { BookMarked, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useSay, useUser } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { SelectField, type Option } from "@/app/_ui/field";
import { FileButton } from "@/app/_ui/file-button";
import type { Report } from "@/engineering/report/tree";
import { frontMatterOf } from "@/formats/report/front-matter";
import type { ReportSettings } from "@/formats/report/source";
import { draftParts } from "@/formats/shared-draft";
import { reportText as text, toolText } from "@/messages/reports";
import { fill, type Text } from "@/messages/text";
import { useTeam } from "../../../_shell/team";
import { CodeEditor, type Editor } from "./code-editor";
import type { DraftSync } from "./draft-sync";
import { insertFigure } from "./use-pictures";
import type { DraftReport } from "./use-report";

const ROW = "flex w-full gap-2 rounded-md px-2 py-1.5 text-left hover:bg-grid/60";

export function Outline({ report: { outline }, onGo }: { report: Report; onGo(offset: number): void }): ReactNode {
  const say = useSay();
  if (!outline.length) return <p className="text-muted">{say(text.outlineEmpty)}</p>;
  const top = Math.min(...outline.map(({ level }) => level));
  return (
    <nav aria-label={say(text.outline)}>
      {outline.map(({ from, level, number, text: words }) => (
        <button
          key={from}
          type="button"
          onClick={() => onGo(from)}
          className={ROW}
          style={{ paddingLeft: `${level - top + 0.5}rem` }}
        >
          <span className="text-muted tabular-nums empty:hidden">{number}</span>
          <span className={level === top ? "font-semibold" : undefined}>{words}</span>
        </button>
      ))}
    </nav>
  );
}

export function Warnings({ report: { warnings }, onGo }: { report: Report; onGo(line: number): void }): ReactNode {
  const say = useSay();
  if (!warnings.length) return <p className="text-muted">{say(text.noWarnings)}</p>;
  return (
    <div>
      {warnings.map(({ line, text: words }, at) => (
        <button key={at} type="button" onClick={() => onGo(line)} className={ROW}>
          <span className="w-20 shrink-0 font-medium text-warn tabular-nums">{say(fill(text.line, { line }))}</span>
          <span className="min-w-0 wrap-anywhere">{say(words)}</span>
        </button>
      ))}
    </div>
  );
}

const SETTINGS: [keyof ReportSettings, Text, Option[]][] = [
  [
    "language",
    text.language,
    [
      { value: "pt-BR", label: "Português" },
      { value: "en", label: "English" },
    ],
  ],
  [
    "layout",
    text.layout,
    [
      { value: "abnt", label: "ABNT" },
      { value: "plain", label: text.plain },
    ],
  ],
  [
    "citationStyle",
    text.citationStyle,
    [
      { value: "abnt", label: text.authorYear },
      { value: "numbered", label: text.numbered },
    ],
  ],
];

type SourcesProps = {
  title: string;
  sync: DraftSync;
  draft: DraftReport;
  editor?: Editor;
  onPictures(files: File[]): void;
};

/** The layout, the pictures and the bibliography. Without an editor, only to read. */
export function Sources({
  title,
  sync,
  draft: { report, settings, pictures, markdown },
  editor,
  onPictures,
}: SourcesProps): ReactNode {
  const [say, user, { team, filePath }] = [useSay(), useUser(), useTeam()];
  const shared = draftParts(sync.doc);
  function addCover(): void {
    const cover = {
      title,
      subtitle: "",
      author: [user!.name],
      institution: team.name,
      place: "",
      date: "",
      abstract: "",
    };
    const lines = Object.entries(cover).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
    editor!.view.dispatch({
      changes: { from: 0, insert: `---\n${lines.join("\n")}\n---\n\n` },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  }
  return (
    <>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-3">
        {SETTINGS.map(([name, label, options]) => (
          <SelectField
            key={name}
            {...{ label, options, value: report.meta[name] }}
            // The text's own header has the last word.
            disabled={!editor || report.meta[name] !== settings[name]}
            onChange={(value) => shared.settings.set(name, value)}
          />
        ))}
      </div>
      {editor && !frontMatterOf(markdown) && (
        <Button icon={BookMarked} label={text.addCover} onClick={addCover} className="self-start" />
      )}
      <div className="flex items-center justify-between gap-3">
        <div>
          <h3 className="font-semibold">{say(text.pictures)}</h3>
          <p className="text-sm text-muted">{say(text.picturesHint)}</p>
        </div>
        {editor && (
          <FileButton icon={Upload} label={text.sendPictures} multiple accept="image/*" onFiles={onPictures} />
        )}
      </div>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(6rem,1fr))] gap-2 empty:hidden">
        {Object.entries(pictures).map(([path, { fileId }]) => (
          <button
            key={path}
            type="button"
            disabled={!editor}
            title={say(fill(text.insertPicture, { name: path }))}
            onClick={() => insertFigure(editor!.view, path, say(toolText.caption))}
            className="min-w-0 text-xs text-muted"
          >
            <img
              src={filePath(fileId)}
              alt=""
              loading="lazy"
              className="aspect-4/3 w-full rounded-md border bg-canvas object-contain"
            />
            <span className="block truncate">{path}</span>
          </button>
        ))}
      </div>
      <h3 className="-mb-2 font-semibold">{say(text.bibliography)}</h3>
      <div className="flex h-72 shrink-0 flex-col rounded-md border border-edge">
        <CodeEditor
          shared={shared.bibliography}
          label={text.bibliography}
          hint={text.bibliographyHint}
          readOnly={!editor}
        />
      </div>
    </>
  );
}
