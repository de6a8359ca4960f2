import { texts } from "./text";

export const documentKindText = texts({
  crackReport: ["Relatório de trincas", "Crack report"],
  inspectionReport: ["Relatório de inspeção anual", "Annual inspection report"],
  calculation: ["Memória de cálculo", "Calculation report"],
  designReport: ["Relatório de projeto", "Design report"],
  retrofitStudy: ["Estudo de modernização", "Retrofit study"],
});

export const documentStatusText = texts({
  draft: ["Rascunho", "Draft"],
  inReview: ["Em análise", "In review"],
  changesRequested: ["Alterações pedidas", "Changes requested"],
  approved: ["Aprovado", "Approved"],
  signed: ["Assinado", "Signed"],
});

export const documentText = texts({
  documents: ["Documentos", "Documents"],
  status: ["Situação", "Status"],
  empty: ["Nenhum documento ainda", "No documents yet"],
  emptyHint: [
    "Escreva um relatório de projeto, peça um relatório de trincas em um ensaio, ou emita a memória de um cálculo.",
    "Write a design report, ask for a crack report on a test run, or issue a calculation's report.",
  ],
  emptyForReviewer: [
    "Os documentos compartilhados com você aparecem aqui.",
    "Documents that are shared with you appear here.",
  ],
  revisions: ["Revisão", "Revision"],
  revision: ["Revisão {number}", "Revision {number}"],
  printedBy: ["Impresso por {name}, {when}", "Printed by {name}, {when}"],
  issuedBy: ["Emitido por {name}, {when}", "Issued by {name}, {when}"],
  fingerprint: ["Conteúdo SHA-256 {sha256}", "Content SHA-256 {sha256}"],
  superseded: [
    "Esta revisão foi substituída pela revisão {number}.",
    "This revision was superseded by revision {number}.",
  ],
  outdated: [
    "Os dados de origem mudaram depois que esta revisão foi emitida.",
    "The source data changed after this revision was issued.",
  ],
  example: [
    "Documento de exemplo. Não descreve um equipamento real.",
    "An example document. It describes no real equipment.",
  ],
  openSource: ["Abrir a origem", "Open the source"],
  downloadPdf: ["Baixar PDF", "Download PDF"],
  fileName: ["{title} - rev {number}.pdf", "{title} - rev {number}.pdf"],
  citedFiles: ["Arquivos citados", "Cited files"],
  share: ["Compartilhar", "Share"],
  shareTitle: ["Revisores externos", "Outside reviewers"],
  shareHint: [
    "Sua equipe já vê este documento. Um revisor externo vê só o que for compartilhado com ele.",
    "Your team already sees this document. An outside reviewer sees only what is shared with them.",
  ],
  inviteReviewer: ["Convidar um revisor por link", "Invite a reviewer by link"],
  noProject: ["Sem projeto", "No project"],
});

export const accessText = texts({
  none: ["Sem acesso", "No access"],
  comment: ["Pode comentar", "May comment"],
  decide: ["Pode comentar e aprovar", "May comment and approve"],
});
