import { texts } from "./text";

export const findingText = texts({
  findings: ["Pendências", "Findings"],
  newFinding: ["Nova pendência", "New finding"],
  empty: ["Nenhuma pendência", "No findings"],
  emptyHint: [
    "Cada item não conforme de uma inspeção concluída vira uma pendência, com prazo e responsável.",
    "Each item that does not conform in a finished inspection becomes a finding, with a deadline and an owner.",
  ],
  nobody: ["Ninguém", "Nobody"],
  outOfService: ["Interditado", "Out of service"],
  outOfServiceHint: [
    "Este elevador fica interditado até que as pendências urgentes sejam sanadas.",
    "This elevator is out of service until its urgent findings are cleared.",
  ],
  clear: ["Marcar como sanada", "Mark as cleared"],
  clearedOn: ["Sanada em {date}", "Cleared on {date}"],
  reopen: ["Reabrir", "Reopen"],
  engineerLowers: ["Só um engenheiro pode reduzir a gravidade.", "Only an engineer can lower the severity."],
  before: ["Fotos de antes", "Photos before"],
  after: ["Fotos de depois", "Photos after"],
  addPhoto: ["Adicionar foto", "Add a photo"],
  photoNumber: ["Foto {number}", "Photo {number}"],
  preparing: ["Preparando a foto…", "Preparing the photo…"],
  startStudy: ["Iniciar estudo de modernização", "Start a retrofit study"],
  motorFaults: ["Defeitos de motor e causas prováveis", "Motor faults and likely causes"],
  symptom: ["Sintoma", "Symptom"],
});

export const findingStateText = texts({
  open: ["Aberta", "Open"],
  late: ["Atrasada", "Late"],
  cleared: ["Sanada", "Cleared"],
});

export const noticeToBuildingText = texts({
  notify: ["Notificar o edifício", "Notify the building"],
  notifyHint: [
    "O aviso lista as pendências abertas deste elevador e registra quando o edifício dá ciência.",
    "The notice lists this elevator's open findings, and records when the building acknowledges it.",
  ],
  link: ["Link do aviso", "Link to the notice"],
  linkHint: [
    "Envie-o ao síndico, ou abra-o diante dele. Ele só aparece agora.",
    "Send it to the building's manager, or open it for them. It is shown only now.",
  ],
  mailed: ["Enviado também para {email}.", "Also sent to {email}."],
  nothingOpen: ["Este elevador não tem pendências abertas.", "This elevator has no open findings."],
  title: ["Aviso de pendências: {building}, {elevator}", "Notice of findings: {building}, {elevator}"],
  mail: [
    "{team} encontrou pendências no elevador {elevator}. Leia o aviso e dê ciência neste link:\n\n{url}",
    "{team} has findings on the elevator {elevator}. Read the notice and acknowledge it at this link:\n\n{url}",
  ],
  from: ["De {team}, em {date}.", "From {team}, on {date}."],
  acknowledge: ["Estou ciente", "I acknowledge this"],
  acknowledged: ["Ciência de {name} em {when}", "Acknowledged by {name}, {when}"],
  sent: ["Edifício avisado em {when}; ainda sem ciência", "The building was notified {when}; not acknowledged yet"],
});

export const logText = texts({
  log: ["Livro de ocorrências", "Log of visits and occurrences"],
  add: ["Registrar", "Add to the log"],
  empty: ["Nada registrado ainda", "Nothing logged yet"],
  emptyHint: [
    "Visitas, ocorrências e lubrificações ficam aqui, e não podem ser alteradas.",
    "Visits, occurrences and lubrications stand here, and cannot be changed.",
  ],
  what: ["O que aconteceu", "What happened"],
  relubrication: ["Calcular a relubrificação", "Work out relubrication"],
});

export const logKindText = texts({
  visit: ["Visita", "Visit"],
  occurrence: ["Ocorrência", "Occurrence"],
  lubrication: ["Lubrificação", "Lubrication"],
});
