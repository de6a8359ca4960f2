import { texts } from "./text";

export const kindText = texts({
  building: ["Edifício ou bancada", "Building or bench"],
  equipment: ["Equipamento", "Equipment"],
  testRun: ["Ensaio", "Test run"],
  recording: ["Gravação", "Recording"],
  project: ["Projeto", "Project"],
  calculation: ["Cálculo", "Calculation"],
  study: ["Estudo de modernização", "Retrofit study"],
  part: ["Item do catálogo", "Catalogue item"],
  document: ["Documento", "Document"],
});

export const fieldText = texts({
  name: ["Nome", "Name"],
  kind: ["Tipo", "Kind"],
  address: ["Endereço", "Address"],
  notes: ["Observações", "Notes"],
  manufacturer: ["Fabricante", "Manufacturer"],
  serialNumber: ["Número de série", "Serial number"],
  date: ["Data", "Date"],
  sampleRate: ["Taxa de amostragem", "Sample rate"],
  isReference: ["Referência", "Reference"],
  readOptions: ["Modo de leitura", "How the file is read"],
  input: ["Dados de entrada", "Inputs"],
  dataSheet: ["Ficha técnica", "Data sheet"],
  plan: ["Propostas, limites e preços", "Proposals, limits and prices"],
  ratings: ["Características", "Ratings"],
  projectId: ["Projeto", "Project"],
  timeZone: ["Fuso horário", "Time zone"],
});

/** Completes "<person> …" in a history. Stored events name these, so none is ever removed. */
export const actionText = texts({
  created: ["criou", "created this"],
  edited: ["alterou", "edited this"],
  binned: ["moveu para a lixeira", "moved this to the bin"],
  restored: ["restaurou da lixeira", "restored this from the bin"],
  linked: ["vinculou {name}", "linked {name}"],
  unlinked: ["desvinculou {name}", "unlinked {name}"],
  computed: ["calculou a execução {number}", "computed run {number}"],
  revised: ["emitiu a revisão {number}", "issued revision {number}"],
  commented: ["comentou", "commented"],
  resolved: ["resolveu uma conversa", "resolved a thread"],
  reopened: ["reabriu uma conversa", "reopened a thread"],
  reviewRequested: ["pediu a análise de {name}", "asked {name} for a review"],
  approved: ["aprovou a revisão {number}", "approved revision {number}"],
  changesRequested: ["pediu alterações na revisão {number}", "requested changes to revision {number}"],
  shared: ["compartilhou com {name}", "shared this with {name}"],
  unshared: ["deixou de compartilhar com {name}", "stopped sharing this with {name}"],
  invited: ["criou um convite ({role})", "created an invitation ({role})"],
  invitationRevoked: ["revogou um convite ({role})", "revoked an invitation ({role})"],
  joined: ["entrou na equipe ({role})", "joined the team ({role})"],
  roleChanged: ["mudou o papel de {name} para {role}", "changed the role of {name} to {role}"],
  removed: ["removeu {name}", "removed {name}"],
});

export const recordText = texts({
  history: ["Histórico", "History"],
  updated: ["Atualizado em", "Updated"],
  bin: ["Lixeira", "Bin"],
  binHint: [
    "Nada aqui é apagado. Restaurar um registro traz de volta tudo o que ele continha.",
    "Nothing here is erased. Restoring a record brings back all that it held.",
  ],
  binEmpty: ["A lixeira está vazia", "The bin is empty"],
  binEmptyHint: [
    "O que você remover aparece aqui e pode ser restaurado.",
    "Whatever you remove appears here, and can be restored.",
  ],
  moveToBin: ["Mover para a lixeira", "Move to bin"],
  movedToBin: ["“{name}” foi para a lixeira.", "“{name}” was moved to the bin."],
  binnedAt: ["Removido em", "Removed"],
  restore: ["Restaurar", "Restore"],
  undo: ["Desfazer", "Undo"],
  parentInBin: [
    "O registro que contém este também está na lixeira. Restaure-o primeiro.",
    "The record that holds this one is in the bin too. Restore that first.",
  ],
});
