import { verify, X509Certificate } from "node:crypto";
import { P12Signer, PDF, type Signer } from "@libpdf/core";
import { Certificate, PFX } from "pkijs";
import { refuse } from "@/engineering/input-error";
import { pdfSignatureText as text } from "@/messages/pdf-signature";
import { fill } from "@/messages/text";
import { holderOf } from "./certificate";

const LARGEST_PFX = 1 << 18;
/** Room for the signature and its attributes, beside the certificates. */
const SIGNATURE_BYTES = 8192;

function isPfx(pfx: Buffer): boolean {
  try {
    return pfx.length <= LARGEST_PFX && PFX.fromBER(new Uint8Array(pfx)).version === 3;
  } catch {
    return false;
  }
}

async function openPfx(pfx: Buffer, password: string): Promise<P12Signer> {
  if (!isPfx(pfx)) refuse("certificate", text.notPfx);
  try {
    return await P12Signer.create(new Uint8Array(pfx), password);
  } catch (error) {
    const { message } = error as Error;
    if (/invalid password|integrity/i.test(message)) refuse("password", text.wrongPassword);
    refuse("certificate", /no (private key|certificates)/i.test(message) ? text.noKey : text.unreadablePfx);
  }
}

/** The library takes the first certificate for the key's own, but an export may list its issuers first. */
async function withOwnCertificate(opened: P12Signer): Promise<Signer> {
  const all = [opened.certificate, ...opened.certificateChain];
  const probe = Buffer.from("Which certificate is this key's?");
  const signature = await opened.sign(probe, "SHA-256");
  const certificate = all.find((one) => verify("sha256", probe, new X509Certificate(one).publicKey, signature));
  if (!certificate) refuse("certificate", text.noKey);
  const { keyType, signatureAlgorithm } = opened;
  const certificateChain = all.filter((one) => one !== certificate);
  return { certificate, certificateChain, keyType, signatureAlgorithm, sign: opened.sign.bind(opened) };
}

/** Appends a PAdES B-B signature. Neither the key nor the password outlives the call, and no network is used. */
export async function signPdf(pdf: Buffer, pfx: Buffer, password: string): Promise<{ pdf: Buffer; signer: string }> {
  const signer = await withOwnCertificate(await openPfx(pfx, password));
  const certificate = Certificate.fromBER(new Uint8Array(signer.certificate));
  const name = holderOf(certificate);
  const [signingTime, from, until] = [new Date(), certificate.notBefore.value, certificate.notAfter.value];
  if (signingTime > until || signingTime < from) {
    const [message, limit] = signingTime > until ? [text.expired, until] : [text.notYetValid, from];
    refuse("certificate", fill(message, { name, date: { date: limit.toISOString().slice(0, 10) } }));
  }

  const estimatedSize = [signer.certificate, ...(signer.certificateChain ?? [])].reduce(
    (sum, { length }) => sum + length,
    SIGNATURE_BYTES,
  );
  const document = await PDF.load(new Uint8Array(pdf));
  const { bytes } = await document.sign({ signer, level: "B-B", signingTime, estimatedSize });
  return { pdf: Buffer.from(bytes), signer: name };
}
