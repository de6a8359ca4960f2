import { texts } from "./text";

export const scheduleText = texts({
  title: ["Vencimentos", "What is due"],
  elevators: ["Elevadores", "Elevators"],
  elevator: ["Elevador", "Elevator"],
  dueOn: ["Vence em", "Due"],
  noDate: ["Sem data", "No date"],
  allTechnicians: ["Todos os técnicos", "All technicians"],
  allDistricts: ["Todos os bairros", "All districts"],
  empty: ["Nenhum elevador ainda", "No elevators yet"],
  emptyHint: [
    "Importe a planilha da sua carteira, ou cadastre um elevador em um edifício.",
    "Import your fleet's spreadsheet, or add an elevator to a building.",
  ],
  select: ["Selecionar {name}", "Select {name}"],
  selectAll: ["Selecionar todos ({count})", "Select all ({count})"],
  selectMany: ["Selecionar até {count}", "Select up to {count}"],
  firstLabels: [
    "Aqui estão só os primeiros {count} elevadores. Filtre por bairro ou técnico para ver os outros.",
    "Only the first {count} elevators are here. Filter by district or technician to see the others.",
  ],
  selected: ["{count, plural, one {# selecionado} other {# selecionados}}", "{count} selected"],
  schedule: ["Agendar inspeção", "Schedule inspection"],
  scheduleHint: [
    "Uma inspeção ainda não concluída é remarcada, não duplicada.",
    "An inspection that is not finished is moved, not doubled.",
  ],
  cannotInspect: [
    "Escolha um técnico, engenheiro ou proprietário da equipe.",
    "Choose a technician, engineer or owner of the team.",
  ],
  inTheFuture: ["Esta data ainda não chegou.", "This date has not come yet."],
  dates: ["Datas", "Dates"],
  labels: ["Etiquetas QR", "QR labels"],
  print: ["Imprimir", "Print"],
  labelHint: ["Aponte a câmera para abrir este elevador", "Point a camera here to open this elevator"],
  calendar: ["Calendário", "Calendar"],
  previousMonth: ["Mês anterior", "Previous month"],
  nextMonth: ["Próximo mês", "Next month"],
  dueCount: ["{count, plural, one {# vence} other {# vencem}}", "{count} due"],
  scheduledCount: ["{count, plural, one {# agendada} other {# agendadas}}", "{count} scheduled"],
  onDay: ["Só {date}", "Only {date}"],
  feed: ["Assinar o calendário", "Subscribe to the calendar"],
  feedHint: [
    "Um endereço iCal só seu, para o Google Agenda, o Outlook ou o celular. Criar outro invalida o anterior.",
    "An iCal address of your own, for Google Calendar, Outlook or a phone. Making another ends the earlier one.",
  ],
  feedLink: ["Endereço do calendário", "The calendar's address"],
  feedLinkHint: [
    "Quem tiver este endereço vê a sua agenda. Ele só aparece agora.",
    "Whoever has this address sees your schedule. It is shown only now.",
  ],
  dueEvent: ["Vence a inspeção: {building} · {elevator}", "Inspection due: {building} · {elevator}"],
  reminderSubject: ["{team}: inspeções e pendências da semana", "{team}: this week's inspections and findings"],
  reminder: [
    "Inspeções vencidas: {overdue}. A vencer em 30 dias: {soon}. Pendências atrasadas: {late}. Contratos a vencer: {contracts}.",
    "Overdue inspections: {overdue}. Due within 30 days: {soon}. Late findings: {late}. Contracts ending: {contracts}.",
  ],
  assigned: [
    "{count, plural, one {# inspeção} other {# inspeções}} para {date}",
    "{count, plural, one {# inspection} other {# inspections}} for {date}",
  ],
});

export const dueViewText = texts({
  overdue: ["Vencidas ou sem data", "Overdue or undated"],
  soon: ["Vencem em 30 dias", "Due in 30 days"],
  scheduled: ["Agendadas", "Scheduled"],
  findings: ["Com pendências", "With open findings"],
  outOfService: ["Interditados", "Out of service"],
  contracts: ["Contratos vencendo", "Contracts ending"],
});

export const dueBasisText = texts({
  lastInspection: ["Da última inspeção", "From the last inspection"],
  installation: ["Da instalação", "From the installation"],
  contract: ["Do início do contrato", "From the start of the contract"],
});

export const fleetImportText = texts({
  import: ["Importar a carteira", "Import the fleet"],
  hint: [
    "Uma linha por elevador, em CSV ou xlsx. Nada é gravado antes da sua confirmação, e importar de novo não duplica.",
    "A row per elevator, in CSV or xlsx. Nothing is stored until you confirm, and importing again makes no duplicates.",
  ],
  choose: ["Escolher a planilha", "Choose the spreadsheet"],
  export: ["Exportar", "Export"],
  fileName: ["carteira.{format}", "fleet.{format}"],
  columns: ["Colunas", "Columns"],
  columnsHint: ["Corrija o que não foi reconhecido.", "Correct whatever was not recognised."],
  noColumn: ["Nenhuma", "None"],
  preview: [
    "{count, plural, one {# elevador lido} other {# elevadores lidos}}",
    "{count, plural, one {# elevator read} other {# elevators read}}",
  ],
  problems: [
    "{count, plural, one {# problema} other {# problemas}}",
    "{count, plural, one {# problem} other {# problems}}",
  ],
  problemsHint: [
    "Estas linhas ficam de fora. Corrija-as na planilha e importe de novo.",
    "These rows are left out. Correct them in the spreadsheet and import again.",
  ],
  confirm: [
    "{count, plural, one {Importar # elevador} other {Importar # elevadores}}",
    "{count, plural, one {Import # elevator} other {Import # elevators}}",
  ],
  done: [
    "Elevadores novos: {added}. Atualizados: {updated}. Sem mudança: {unchanged}.",
    "New elevators: {added}. Updated: {updated}. Unchanged: {unchanged}.",
  ],
  answerFirst: ["Responda antes às perguntas sobre o arquivo.", "Answer the questions about the file first."],
  decimal: ["No arquivo, 1.050 é", "In the file, 1.050 is"],
  dateOrder: ["No arquivo, 03/04/2026 é", "In the file, 03/04/2026 is"],
  speedUnit: ["As velocidades estão em", "Speeds are in"],
  commaDecimal: ["mil e cinquenta", "one thousand and fifty"],
  pointDecimal: ["pouco mais de um", "a little over one"],
  dmy: ["3 de abril", "3 April"],
  mdy: ["4 de março", "4 March"],
  userNeeded: [
    "Diga em nome de quem importar, com --user, ou use --dry-run.",
    "Say on whose behalf to import, with --user, or use --dry-run.",
  ],
  teamNeeded: ["Escolha uma equipe com --team: {teams}.", "Choose a team with --team: {teams}."],
});
