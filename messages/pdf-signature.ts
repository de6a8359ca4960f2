import { texts } from "./text";

export const pdfSignatureText = texts({
  wrongPassword: ["A senha não abre este certificado.", "The password does not open this certificate."],
  notPfx: [
    "Este arquivo não é um certificado A1 (.pfx ou .p12).",
    "This file is not an A1 certificate (.pfx or .p12).",
  ],
  unreadablePfx: [
    "Não foi possível abrir este certificado. Exporte-o de novo como .pfx, com senha.",
    "This certificate could not be opened. Export it again as .pfx, with a password.",
  ],
  noKey: [
    "O arquivo não traz o certificado junto com a sua chave privada. Exporte-o de novo, incluindo a chave.",
    "The file does not hold the certificate together with its private key. Export it again, including the key.",
  ],
  expired: [
    "O certificado de {name} venceu em {date}. Assine com um certificado válido.",
    "The certificate of {name} expired on {date}. Sign with a valid certificate.",
  ],
  notYetValid: [
    "O certificado de {name} só vale a partir de {date}.",
    "The certificate of {name} is not valid until {date}.",
  ],
  notPdf: [
    "Este arquivo não é um PDF, está danificado ou tem senha.",
    "This file is not a PDF, is damaged or has a password.",
  ],
  unsigned: [
    "Este PDF não tem assinatura digital. Envie o arquivo que o assinador gerou, sem imprimi-lo de novo como PDF.",
    "This PDF has no digital signature. Send the file that the signing program made, without printing it to PDF again.",
  ],
  broken: [
    "Uma assinatura não confere: o PDF foi alterado depois de assinado, ou ela está danificada.",
    "A signature does not match: the PDF was changed after it was signed, or the signature is damaged.",
  ],
  unsupported: [
    "Uma assinatura é de um tipo que o Prumo não verifica. Assine no padrão PAdES.",
    "A signature is of a kind that Prumo cannot verify. Sign in the PAdES format.",
  ],
});
