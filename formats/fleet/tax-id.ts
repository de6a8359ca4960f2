/** Modulo 11, with weights from 2 at the right up to `heaviest` and round again. A letter counts as its ASCII code less 48. */
function checkDigit(body: string, heaviest: number): number {
  const sum = [...body]
    .reverse()
    .reduce((total, mark, at) => total + (mark.charCodeAt(0) - 48) * (2 + (at % (heaviest - 1))), 0);
  return sum % 11 < 2 ? 0 : 11 - (sum % 11);
}

function checks(id: string, heaviest: number): boolean {
  return !/^(.)\1*$/.test(id) && [-2, -1].every((at) => checkDigit(id.slice(0, at), heaviest) === Number(id.at(at)));
}

/** A CNPJ, with or without letters, or a private owner's CPF: in upper case, without punctuation. */
export function parseTaxId(text: string): string | undefined {
  const typed = text.trim().toUpperCase();
  const id = typed.replace(/[\s./\p{Dash}]/gu, "");
  // A spreadsheet drops the leading zeros of bare digits only.
  const padded = /^\d+$/.test(typed) ? id.padStart(14, "0") : id;
  const isCnpj = /^[0-9A-Z]{12}\d\d$/.test(padded) && checks(padded, 9);
  const isCpf = /^\d{11}$/.test(id) && checks(id, 11);
  // Eleven digits can pass as both; a head office's branch number tells the CNPJ.
  if (isCnpj && (!isCpf || padded.slice(8, 12) === "0001")) return padded;
  return isCpf ? id : undefined;
}

export function formatTaxId(id: string): string {
  return id
    .replace(/^(\w{2})(\w{3})(\w{3})(\w{4})(\d\d)$/, "$1.$2.$3/$4-$5")
    .replace(/^(\d{3})(\d{3})(\d{3})(\d\d)$/, "$1.$2.$3-$4");
}
