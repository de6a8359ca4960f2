import { typesetPdf } from "@/server/documents/pdf/typeset";
import { pdfText } from "./pdf";

export function printedPdf(blocks, locale = "en", title = "Test") {
  const team = { name: "Test team", timeZone: "UTC", isExample: false };
  const revision = {
    kind: "calculation",
    title,
    number: 1,
    latestNumber: 1,
    sha256: "0".repeat(64),
    createdAt: new Date(0),
  };
  return typesetPdf(
    { ...revision, author: { id: "", name: "Author" }, team, reviews: [], isOutdated: false, blocks },
    locale,
  );
}

export function printedText(blocks, locale, title) {
  return pdfText(printedPdf(blocks, locale, title));
}
