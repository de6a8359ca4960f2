import { texts } from "./text";

export const signingText = texts({
  sign: ["Assinar", "Sign"],
  signHint: [
    "Um relatório assinado nunca muda. Uma correção é uma nova revisão, que o substitui.",
    "A signed report never changes. A correction is a new revision, which supersedes it.",
  ],
  certificate: ["Certificado A1 (.pfx ou .p12)", "A1 certificate (.pfx or .p12)"],
  certificatePassword: ["Senha do certificado", "The certificate's password"],
  notStored: [
    "O certificado e a senha são usados só agora e não são guardados.",
    "The certificate and its password are used only now, and are not stored.",
  ],
  elsewhere: [
    "Ou baixe o PDF, assine-o em outro programa (A3, gov.br) e envie-o aqui.",
    "Or download the PDF, sign it in another program (A3, gov.br) and upload it here.",
  ],
  upload: ["Enviar o PDF assinado", "Upload the signed PDF"],
  signedBy: ["Assinado por {name}", "Signed by {name}"],
  certificateOf: ["Certificado de {signer}, {when}", "Certificate of {signer}, {when}"],
  approveFirst: ["Só uma revisão aprovada pode ser assinada.", "Only an approved revision can be signed."],
  alreadySigned: ["Esta revisão já foi assinada.", "This revision has been signed already."],
  onlyEngineer: [
    "Só o engenheiro que emitiu este relatório, e cujo CREA consta nele, pode assiná-lo.",
    "Only the engineer who issued this report, and whose CREA stands in it, can sign it.",
  ],
  pdfChanged: [
    "O documento mudou depois que este PDF foi gerado. Tente de novo.",
    "The document changed after this PDF was made. Try again.",
  ],
  otherPdf: [
    "Este não é o PDF atual desta revisão com uma assinatura acrescentada. Baixe-o de novo e assine-o sem outras alterações.",
    "This is not the revision's current PDF with a signature added. Download it again, and sign it with no other change.",
  ],
  scanToVerify: ["Se assinado, confira aqui", "If signed, verify it here"],
  current: ["Documento autêntico e vigente", "Genuine and current"],
  beingCorrected: ["Documento autêntico, mas há uma correção em andamento", "Genuine, but a correction is under way"],
  superseded: [
    "Documento autêntico, mas substituído por uma revisão mais nova",
    "Genuine, but superseded by a newer revision",
  ],
  withdrawn: ["Documento autêntico, mas retirado por quem o emitiu", "Genuine, but withdrawn by its issuer"],
  unsigned: ["Não há documento assinado com este código", "No signed document has this code"],
  verifyTitle: ["Verificação de documento", "Document verification"],
  issuer: ["Emitido por", "Issued by"],
  signature: ["Assinatura", "Signature"],
  conclusion: ["Conclusão", "Conclusion"],
  compare: ["Comparar com o meu PDF", "Compare with my PDF"],
  same: ["O seu arquivo é idêntico ao assinado.", "Your file is identical to the signed one."],
  different: ["O seu arquivo não é o que foi assinado.", "Your file is not the one that was signed."],
  chainNotChecked: [
    "O Prumo confere a integridade da assinatura, não a cadeia ICP-Brasil do certificado. Para isso, use o validador do ITI.",
    "Prumo checks the signature's integrity, not the certificate's ICP-Brasil chain. Use ITI's validator for that.",
  ],
  buildingLink: ["Link do edifício", "The building's link"],
  buildingLinkHint: [
    "Dá acesso aos relatórios assinados deste edifício, e a nada mais. Criar outro invalida o anterior.",
    "Gives this building's signed reports, and nothing else. Making another ends the earlier one.",
  ],
  shownOnce: ["Envie-o ao síndico. Ele só aparece agora.", "Send it to the building's manager. It is shown only now."],
  reportsOf: ["Relatórios de {building}", "Reports of {building}"],
  noReports: ["Nenhum relatório assinado ainda.", "No signed reports yet."],
  logo: ["Logotipo", "Logo"],
  logoHint: ["Aparece no cabeçalho dos PDFs.", "It stands at the top of PDFs."],
  logoInUse: ["Logotipo em uso", "A logo is in use"],
  chooseLogo: ["Escolher imagem", "Choose a picture"],
});
