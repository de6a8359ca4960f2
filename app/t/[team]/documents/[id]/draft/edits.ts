import { EditorSelection } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

// What the toolbar does to the text. Each is one step of the user's own undo history.

/** Puts marks around the selection, or takes them away. With nothing selected, `filler` goes between them. */
export function wrap(view: EditorView, before: string, after: string, filler: string): void {
  const { state } = view;
  const change = state.changeByRange((selected) => {
    // Markdown ignores a mark that has a space on its inner side.
    const words = state.sliceDoc(selected.from, selected.to);
    const from = selected.from + (words.length - words.trimStart().length);
    const to = Math.max(from, selected.to - (words.length - words.trimEnd().length));
    const isWrapped =
      state.sliceDoc(from - before.length, from) === before && state.sliceDoc(to, to + after.length) === after;
    if (isWrapped) {
      const changes = [
        { from: from - before.length, to: from },
        { from: to, to: to + after.length },
      ];
      return { changes, range: EditorSelection.range(from - before.length, to - before.length) };
    }
    const added = from === to ? filler : "";
    const changes = [
      { from, insert: before + added },
      { from: to, insert: after },
    ];
    return { changes, range: EditorSelection.range(from + before.length, to + before.length + added.length) };
  });
  view.dispatch({ ...change, scrollIntoView: true });
  view.focus();
}

const LINE_MARK = /^(#{1,6} +|[-*] +|\d+\. +)?/;

/** Makes the selected lines headings or list items, or plain again if they already are. */
export function markLines(view: EditorView, mark: string): void {
  const { doc, selection } = view.state;
  const [first, last] = [doc.lineAt(selection.main.from).number, doc.lineAt(selection.main.to).number];
  const lines = Array.from({ length: last - first + 1 }, (_, at) => doc.line(first + at));
  const isMarked = lines.every(({ text }) => text.startsWith(mark));
  const above = first > 1 ? doc.line(first - 1).text : "";
  // Pandoc starts a heading or a list only after an empty line.
  const gap = !isMarked && above.trim() && (mark.startsWith("#") || !LINE_MARK.exec(above)![0]) ? "\n" : "";
  const changes = view.state.changes(
    lines.map(({ from, text }, at) => ({
      ...{ from, to: from + LINE_MARK.exec(text)![0].length },
      insert: isMarked ? "" : (at ? "" : gap) + mark,
    })),
  );
  view.dispatch({ changes, selection: selection.map(changes, 1) });
  view.focus();
}

export function insertWords(view: EditorView, words: string): void {
  view.dispatch({ ...view.state.replaceSelection(words), scrollIntoView: true });
  view.focus();
}

/** As a paragraph of its own, after the one that the cursor is in. `select` is the part to type over. */
export function insertBlock(view: EditorView, block: string, select = ""): void {
  const { doc, selection } = view.state;
  let line = doc.lineAt(selection.main.to);
  while (line.length && line.number < doc.lines && doc.line(line.number + 1).length) line = doc.line(line.number + 1);
  const lead = line.length ? "\n\n" : line.number > 1 && doc.line(line.number - 1).length ? "\n" : "";
  const insert = `${lead}${block}\n${line.number === doc.lines ? "\n" : ""}`;
  const anchor = line.to + (select ? insert.indexOf(select) : insert.length);
  view.dispatch({
    changes: { from: line.to, insert },
    selection: { anchor, head: anchor + select.length },
    scrollIntoView: true,
  });
  view.focus();
}

/** `fig:1`, or the first such label that the text lacks. */
export function freeLabel(view: EditorView, kind: "fig" | "tbl" | "eq"): string {
  const text = view.state.doc.toString();
  let number = 1;
  while (text.includes(`#${kind}:${number}`)) number++;
  return `${kind}:${number}`;
}

export function goTo(view: EditorView, from: number, to = from): void {
  const [anchor, head] = [from, to].map((offset) => Math.min(offset, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}
