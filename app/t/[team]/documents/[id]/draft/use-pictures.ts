import type { EditorView } from "@codemirror/view";
import { toast } from "sonner";
import { useSay } from "@/app/_lib/session";
import { uploadFile } from "@/app/_lib/upload";
import { useAction, type Action } from "@/app/_lib/use-action";
import { picturesOf } from "@/engineering/report/read-tree";
import type { Report } from "@/engineering/report/tree";
import { reportText as text, toolText } from "@/messages/reports";
import { fill } from "@/messages/text";
import { useTeam } from "../../../_shell/team";
import { freeLabel, insertBlock } from "./edits";

export function insertFigure(view: EditorView, path: string, caption: string): void {
  const target = /[\s()]/.test(path) ? `<${path}>` : path;
  insertBlock(view, `![${caption}](${target}){#${freeLabel(view, "fig")} width=80%}`, caption);
}

function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1)!.normalize("NFC").toLowerCase();
}

/** With `replacing`, a file that is named like one of the text's pictures takes its place. Any other is inserted. */
export function usePictures(
  documentId: string,
  view: EditorView | undefined,
  report: Report,
): Action<[files: File[], replacing?: boolean]> {
  const [say, { teamId }] = [useSay(), useTeam()];
  return useAction(async (files: File[], replacing = false) => {
    for (const file of files) {
      const named = picturesOf(report).find(({ path }) => replacing && fileNameOf(path) === fileNameOf(file.name));
      const notice = toast.loading(say(fill(text.sendingPicture, { name: file.name })));
      const query = { teamId, documentId, ...(named && { path: named.path }) };
      const { id: path } = await uploadFile("report-pictures", query, file).finally(() => toast.dismiss(notice));
      if (!named) insertFigure(view!, path, say(toolText.caption));
    }
  });
}
