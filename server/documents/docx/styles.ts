import type { IParagraphStyleOptions, IStylesOptions } from "docx";
import type { ReportMeta } from "@/engineering/report/tree";

// Sizes are in half points, and distances in twentieths of a point.

export function stylesOf({ layout, language }: ReportMeta): IStylesOptions {
  const isAbnt = layout === "abnt";
  const [size, small] = isAbnt ? [24, 20] : [21, 18];
  const text = { alignment: isAbnt ? "both" : "left", spacing: { line: isAbnt ? 360 : 276, after: 120 } } as const;
  const headings = [32, 26, 22, 21, 21, 21].map((plainSize, at) => {
    const run = isAbnt ? { size, bold: at < 3, allCaps: at === 0, italics: at > 1 } : { size: plainSize, bold: true };
    return [
      `heading${at + 1}`,
      {
        run: { ...run, color: "000000" },
        paragraph: { keepNext: true, outlineLevel: at, spacing: { before: 360, after: 200 } },
      },
    ];
  });
  const styles: Record<string, Omit<IParagraphStyleOptions, "id">> = {
    "Body Text": { paragraph: { ...text, indent: { firstLine: isAbnt ? 709 : 0 } } },
    "List Text": { paragraph: { ...text, spacing: { ...text.spacing, after: 60 } } },
    "Sheet Text": { run: { size: small }, paragraph: { spacing: { before: 60, after: 60 } } },
    "Table Text": { run: { size: small }, paragraph: { spacing: { before: 50, after: 50 } } },
    "Table Head": { basedOn: "TableText", run: { bold: true }, paragraph: { keepNext: true } },
    "Source Code": { run: { font: "Courier New", size: 18 }, paragraph: { spacing: { before: 120, after: 120 } } },
    Quote: {
      run: { size: small },
      paragraph: { indent: { left: isAbnt ? 2268 : 567 }, spacing: { before: 120, after: 200 } },
    },
    Caption: { run: { size: small }, paragraph: { alignment: "center", spacing: { before: 160, after: 120 } } },
    Figure: { paragraph: { alignment: "center", spacing: { before: 100, after: 160 } } },
    Bibliography: { paragraph: { spacing: { after: 240 } } },
    Cover: { paragraph: { alignment: isAbnt ? "center" : "left", spacing: { after: 100 } } },
    "Front Heading": {
      run: { bold: true, allCaps: isAbnt, size: isAbnt ? size : 32 },
      paragraph: { alignment: isAbnt ? "center" : "left", keepNext: true, spacing: { after: 240 } },
    },
  };
  return {
    default: {
      document: {
        run: {
          font: isAbnt ? "Times New Roman" : "Arial",
          size,
          language: { value: language === "en" ? "en-GB" : language },
        },
      },
      title: {
        run: { size: isAbnt ? 32 : 52, bold: true },
        paragraph: { alignment: isAbnt ? "center" : "left", spacing: { before: 2800, after: 200 } },
      },
      ...Object.fromEntries(headings),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      ...Object.entries(styles).map(([name, style]) => ({
        id: name.replace(" ", ""),
        name,
        basedOn: "Normal",
        ...style,
      })),
    ],
  };
}
