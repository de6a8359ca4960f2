import { texts } from "./text";

export const inspectionText = texts({
  inspections: ["Inspeções", "Inspections"],
  name: ["Inspeção anual {year} · {building} · {elevator}", "Annual inspection {year} · {building} · {elevator}"],
  empty: ["Nenhuma inspeção ainda", "No inspections yet"],
  emptyHint: [
    "Agende as inspeções em Vencimentos, ou na página de um elevador.",
    "Schedule inspections under What is due, or on an elevator's page.",
  ],
  inspect: ["Abrir no aplicativo de campo", "Open in the field app"],
  fieldApp: ["Aplicativo de campo", "Field app"],
  answers: ["Respostas", "Answers"],
  notBegun: ["A inspeção ainda não começou", "The inspection has not begun"],
  notBegunHint: [
    "As respostas aparecem aqui assim que o celular as envia.",
    "Answers appear here as soon as the phone sends them.",
  ],
  issue: ["Emitir relatório", "Issue report"],
  issueHint: [
    "O relatório leva o seu nome como responsável técnico, e só você poderá assiná-lo.",
    "The report names you as the responsible engineer, and only you can sign it.",
  ],
  notFinished: ["A inspeção ainda não foi concluída.", "The inspection has not been finished yet."],
  unanswered: [
    "{count, plural, one {Falta # item} other {Faltam # itens}}.",
    "{count, plural, one {# item is} other {# items are}} unanswered.",
  ],
  conflicts: [
    "{count, plural, one {# resposta está} other {# respostas estão}} em conflito. Decida no aplicativo de campo.",
    "{count, plural, one {# answer is} other {# answers are}} in conflict. Settle that in the field app.",
  ],
  photosMissing: [
    "{count, plural, one {# foto ainda está} other {# fotos ainda estão}} só no celular.",
    "{count, plural, one {# photo is} other {# photos are}} still only on a phone.",
  ],
  photoUnreadable: [
    "Uma foto de “{item}” não pôde ser lida: {problem} Remova-a no aplicativo de campo.",
    "A photo of “{item}” could not be read: {problem} Remove it in the field app.",
  ],
  official: ["RIA da prefeitura", "The city's RIA"],
  officialHint: [
    "Algumas cidades, como São Paulo, só emitem o RIA legal no próprio sistema. Guarde aqui o número e o arquivo.",
    "Some cities, such as São Paulo, issue the legal RIA only in their own system. Keep its number and file here.",
  ],
  attach: ["Anexar arquivo", "Attach a file"],
  otherAccount: [
    "Este aparelho entrou com outra conta. Entre com a sua para enviar.",
    "This device is signed in with another account. Sign in with yours to send.",
  ],
});

export const inspectionStatusText = texts({
  scheduled: ["Agendada", "Scheduled"],
  inProgress: ["Em andamento", "In progress"],
  finished: ["Concluída", "Finished"],
});

export const inspectionReportText = texts({
  conforms: ["Elevador conforme", "The elevator conforms"],
  withFindings: [
    "Elevador com pendências a resolver nos prazos",
    "The elevator has findings to clear by their deadlines",
  ],
  clearedSince: [
    "Houve não conformidades, sanadas depois da inspeção",
    "Faults were found, and have been cleared since the inspection",
  ],
  outOfService: ["Elevador interditado: há pendência urgente", "The elevator is out of service: a finding is urgent"],
  nothingInspected: ["Nenhum item se aplicou", "No item applied"],
  tally: ["{conforming} de {count} itens aplicáveis conformes", "{conforming} of {count} applicable items conform"],
  openCount: [
    "{open, plural, =0 {nenhuma pendência aberta} one {# pendência aberta} other {# pendências abertas}}.",
    "{open, plural, =0 {no open findings} one {# open finding} other {# open findings}}.",
  ],
  openFindings: ["Pendências", "Findings"],
  openFindingsTitle: ["Abertas na emissão deste relatório", "Open when this report was issued"],
  finding: ["Pendência", "Finding"],
  item: ["Item", "Item"],
  result: ["Resultado", "Result"],
  unanswered: ["Sem resposta", "Unanswered"],
  remarks: ["Parecer do engenheiro", "The engineer's remarks"],
  wear: ["Desgaste", "Wear"],
  witness: ["Ciência do responsável no local", "Witness on site"],
  witnessedBy: ["Assinatura de {name}, colhida na tela", "Signature of {name}, taken on the screen"],
  inspectedOn: ["Data da inspeção", "Inspected on"],
  inspectedBy: ["Inspecionado por", "Inspected by"],
  engineer: ["Responsável técnico", "Responsible engineer"],
  limits: ["Limites", "Limits"],
  limitDate: [
    "O relatório descreve o elevador como foi encontrado na data da inspeção.",
    "The report describes the elevator as it was found on the day of the inspection.",
  ],
  limitSources: [
    "A lista de verificação não reproduz nenhuma norma. Os limites marcados como de fonte secundária ou não conferidos não foram comparados com o texto da norma.",
    "The checklist reproduces no standard. Limits marked as secondary or not checked were not compared with the standard's text.",
  ],
  limitCity: [
    "Onde a prefeitura só emite o RIA no próprio sistema, como em São Paulo, este relatório não o substitui.",
    "Where the city issues the RIA only in its own system, as São Paulo does, this report does not replace it.",
  ],
});

export const fieldAppText = texts({
  title: ["Inspeções neste aparelho", "Inspections on this device"],
  take: ["Baixar as inspeções do dia", "Take the day's inspections"],
  noneToTake: ["Nada agendado para você até amanhã.", "Nothing is scheduled for you through tomorrow."],
  empty: ["Nenhuma inspeção neste aparelho", "No inspections on this device"],
  emptyHint: [
    "Baixe-as enquanto há sinal. Depois, tudo funciona sem conexão.",
    "Take them while there is a signal. After that, everything works offline.",
  ],
  back: ["Voltar", "Back"],
  workspace: ["Abrir o Prumo", "Open Prumo"],
  confirmed: ["Tudo confirmado pelo servidor", "All confirmed by the server"],
  waiting: [
    "{count, plural, one {# alteração} other {# alterações}} só neste aparelho",
    "{count, plural, one {# change} other {# changes}} only on this device",
  ],
  onDevice: ["Só neste aparelho", "Only on this device"],
  offline: [
    "Sem conexão. O envio continua quando o sinal voltar.",
    "No connection. Sending goes on when the signal is back.",
  ],
  signInAgain: [
    "Sua sessão terminou. Nada se perdeu: entre de novo para enviar.",
    "Your session has ended. Nothing is lost: sign in again to send.",
  ],
  notStored: [
    "O aparelho não conseguiu guardar a última alteração. Libere espaço e repita-a.",
    "The device could not store the last change. Free some space and make it again.",
  ],
  offlineReady: ["Pronto para abrir sem conexão", "Ready to open offline"],
  needsHttps: [
    "Este endereço não usa HTTPS: as respostas ficam guardadas, mas o aplicativo só abre com conexão.",
    "This address does not use HTTPS: answers are kept, but the app opens only with a connection.",
  ],
  answered: ["{done} de {count} itens", "{done} of {count} items"],
  show: ["Mostrar", "Show"],
  lastTime: ["Em {date}: {result}", "On {date}: {result}"],
  stillOpen: ["Pendência aberta, prazo {date}", "Open finding, due {date}"],
  note: ["Observação", "Note"],
  addPhoto: ["Foto", "Photo"],
  photoOf: ["Foto: {item}", "Photo: {item}"],
  removePhoto: ["Remover a foto", "Remove the photo"],
  photoTooLarge: ["A foto tem mais de {limit} MB.", "The photo is larger than {limit} MB."],
  conflict: ["Respostas diferentes. Escolha a que vale.", "Different answers. Choose the one that holds."],
  keep: ["{name}: {value}", "{name}: {value}"],
  keepBoth: ["Manter as duas", "Keep both"],
  thisDevice: ["Este aparelho", "This device"],
  signerName: ["Nome de quem acompanhou", "Name of the witness"],
  signHere: ["Assine aqui com o dedo", "Sign here with a finger"],
  clear: ["Limpar", "Clear"],
  finish: ["Concluir a inspeção", "Finish the inspection"],
  finished: ["Concluída em {date}", "Finished on {date}"],
  removeFromDevice: ["Tirar deste aparelho", "Remove from this device"],
});
