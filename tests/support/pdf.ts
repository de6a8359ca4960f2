import { extractText, getDocumentProxy } from "unpdf";

export async function pdfText(bytes: Uint8Array) {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  return text.replace(/\s+/g, " ");
}

/** Words that run into others on their line, or off the right margin of a sheet's page. Formulas stack on purpose. */
export async function overprinted(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const faults = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const words = items
      .filter(({ str, height }) => /\w\w/.test(str) && height > 0)
      .map(({ str, width, transform }) => ({ str, left: transform[4], right: transform[4] + width, y: transform[5] }));
    for (const [at, word] of words.entries()) {
      if (word.right > 540) faults.push(`${word.str} | margin`);
      const crosses = ({ left, right, y }) =>
        Math.abs(y - word.y) < 0.1 && left < word.right - 1 && word.left < right - 1;
      faults.push(
        ...words
          .slice(at + 1)
          .filter(crosses)
          .map((other) => `${word.str} | ${other.str}`),
      );
    }
  }
  return faults;
}
