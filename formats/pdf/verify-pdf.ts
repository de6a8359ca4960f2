import { PDF, PdfDict, PdfNumber, PdfRef, type PdfArray } from "@libpdf/core";
import { fromBER } from "asn1js";
import { ContentInfo, SignedData } from "pkijs";
import { refuse } from "@/engineering/input-error";
import { pdfSignatureText as text } from "@/messages/pdf-signature";
import { holderOf } from "./certificate";

/** `coversWholeFile` is false when anything was appended afterwards, be it another signature or a change. */
export type PdfSignature = { signer: string; coversWholeFile: boolean };
type SignatureEntry = { kind: string; range: number[] };

const DETACHED = ["ETSI.CAdES.detached", "adbe.pkcs7.detached"];
const TIME_STAMP = "ETSI.RFC3161";
const MOST_SIGNATURES = 50;

/** The signed fields of the document's form. */
async function signatureEntries(pdf: Buffer): Promise<SignatureEntry[]> {
  const document = await PDF.load(new Uint8Array(pdf));
  const resolve = (reference: PdfRef): ReturnType<PDF["getObject"]> => document.getObject(reference);
  const itemsOf = (array: PdfArray | undefined): unknown[] =>
    [...(array ?? [])].map((item) => (item instanceof PdfRef ? resolve(item) : item));

  // A set visits what is added to it on the way, and each field once.
  const fields = new Set(itemsOf(document.getCatalog().getDict("AcroForm", resolve)?.getArray("Fields", resolve)));
  const values = new Set<PdfDict>();
  for (const field of fields) {
    if (!(field instanceof PdfDict)) continue;
    for (const kid of itemsOf(field.getArray("Kids", resolve))) fields.add(kid);
    const value = field.getDict("V", resolve);
    if (value?.has("ByteRange")) values.add(value);
  }
  return [...values].map((value) => ({
    kind: value.getName("SubFilter", resolve)?.value ?? "",
    range: itemsOf(value.getArray("ByteRange", resolve)).map((item) => (item instanceof PdfNumber ? item.value : NaN)),
  }));
}

/** The holder of the certificate, if both the digest and the signature value are right. */
async function signerOf(container: Buffer, signed: Buffer): Promise<string | undefined> {
  const { content } = new ContentInfo({ schema: fromBER(container).result });
  const signedData = new SignedData({ schema: content });
  // The library would check content that the container carries, instead of the file.
  if (signedData.encapContentInfo.eContent || signedData.signerInfos.length !== 1) return undefined;
  const data = new Uint8Array(signed).buffer;
  const { signatureVerified, signerCertificate } = await signedData.verify({
    signer: 0,
    data,
    checkChain: false,
    extendedMode: true,
  });
  return signatureVerified && signerCertificate ? holderOf(signerCertificate) : undefined;
}

async function verified(pdf: Buffer, { kind, range }: SignatureEntry): Promise<PdfSignature> {
  if (!DETACHED.includes(kind)) refuse("file", text.unsupported);
  const [start, gapStart, gapEnd, rest] = range;
  const end = gapEnd + rest;
  const isInside =
    range.length === 4 && range.every((one) => Number.isInteger(one) && one >= 0) && start === 0 && end <= pdf.length;
  // All that the signature leaves out must be the signature itself.
  const gap = isInside ? pdf.toString("latin1", gapStart, gapEnd) : "";
  if (!/^<[\da-f\s]+>$/i.test(gap)) refuse("file", text.broken);
  const signed = Buffer.concat([pdf.subarray(0, gapStart), pdf.subarray(gapEnd, end)]);
  const signer = await signerOf(Buffer.from(gap.replace(/[<>\s]/g, ""), "hex"), signed).catch(() => undefined);
  if (signer === undefined) refuse("file", text.broken);
  return { signer, coversWholeFile: end === pdf.length };
}

/**
 * The signatures from first to last, without document time stamps. Each is shown to match the bytes that it covers;
 * who issued its certificate, and whether that is still valid, is not checked.
 */
export async function verifyPdf(pdf: Buffer): Promise<PdfSignature[]> {
  const all = await signatureEntries(pdf).catch(() => refuse("file", text.notPdf));
  const entries = all.filter(({ kind }) => kind !== TIME_STAMP).sort((a, b) => a.range[1] - b.range[1]);
  if (!entries.length) refuse("file", text.unsigned);
  if (entries.length > MOST_SIGNATURES) refuse("file", text.unsupported);
  const signatures: PdfSignature[] = [];
  for (const entry of entries) signatures.push(await verified(pdf, entry));
  return signatures;
}
