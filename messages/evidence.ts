import { texts } from "./text";

export const evidenceText = texts({
  atLeast: ["{verdict} ({demand}; mínimo {limit})", "{verdict} ({demand}; at least {limit})"],
  atMost: ["{verdict} ({demand}; máximo {limit})", "{verdict} ({demand}; at most {limit})"],
  below: ["{verdict} ({demand}; abaixo de {limit})", "{verdict} ({demand}; below {limit})"],
  wholeSheet: ["Memória inteira", "Whole sheet"],

  linkGone: [
    "O valor vinculado a “{label}” não existe mais na origem. Escolha outro, ou digite-o.",
    "The value linked to “{label}” is no longer on its source. Choose another, or type it.",
  ],
  linkOtherKind: [
    "O valor vinculado a “{label}” mede outra grandeza.",
    "The value linked to “{label}” measures something else.",
  ],
  linkWithoutInput: [
    "Um vínculo aponta para um dado que este cálculo não tem, ou que já está vinculado.",
    "A link names an input that this calculation lacks, or that is linked already.",
  ],
  linkCircle: [
    "Este vínculo faria o cálculo depender do seu próprio resultado.",
    "This link would make the calculation depend on its own result.",
  ],
  pathTooLong: [
    "Um resultado pode se apoiar em até {limit, number} outras memórias.",
    "A result can rest on at most {limit, number} other sheets.",
  ],
  cannotRefresh: ["“{name}” não pôde ser recalculado: {problem}", "“{name}” could not be computed again: {problem}"],
  sourceInBin: [
    "“{name}” está na lixeira. Restaure-o, ou use outra origem.",
    "“{name}” is in the bin. Restore it, or use another source.",
  ],
  measurementGone: [
    "A medição em “{name}” foi retirada, ou tem um conflito a resolver.",
    "The measurement in “{name}” was withdrawn, or has a conflict to settle.",
  ],
  linkInput: ["Vincular um dado", "Link an input"],
  linkHint: [
    "O dado passa a vir de outro cálculo ou de uma medição, e avisa quando a origem muda.",
    "The input then comes from another calculation or a measurement, and says when that changes.",
  ],
  linkedInputs: ["Dados vinculados", "Linked inputs"],
  whichInput: ["Dado a vincular", "Input to link"],
  factor: ["Multiplicar por", "Multiply by"],
  factorHint: ["Use −1 para inverter o sentido.", "Use −1 to reverse the direction."],
  unlink: ["Desvincular {label}", "Unlink {label}"],
  times: ["{origin}, vezes {factor}", "{origin}, times {factor}"],

  outdated: ["Desatualizado", "Out of date"],
  resultOutdated: ["Este resultado está desatualizado", "This result is out of date"],
  refresh: ["Atualizar e recalcular", "Update and run again"],

  chooseSource: ["Escolha um cálculo ou uma inspeção.", "Choose a calculation or an inspection."],
  otherSource: ["Outra origem", "Another source"],
  whichSheet: ["Execução ou medição", "Run or measurement"],
  nothingToPick: ["Nada aqui pode ser usado ainda.", "Nothing here can be used yet."],
  nothingFits: ["Nenhum valor desta grandeza.", "No value of this kind."],
  filter: ["Filtrar pelo nome", "Filter by name"],

  trail: ["De onde vem este número", "Where this number comes from"],
  walk: ["Ver as origens ou testar outros dados", "See its origins or try other inputs"],
  back: ["Voltar", "Back"],
  madeBy: ["{edition}, por {name}, {when}", "{edition}, by {name}, {when}"],
  measuredOn: ["Inspeção de {date}", "Inspection of {date}"],
  madeFrom: ["Calculado a partir de", "Worked out from"],
  allInputs: ["Todos os dados de entrada da memória", "All the inputs of the sheet"],
  withinMethod: ["Constante ou valor intermediário do método", "A constant or an intermediate value of the method"],
  typedIn: ["Digitado por {name}, ou padrão do método.", "Typed in by {name}, or the method's default."],
  measuredBy: ["Anotado em campo por {name}.", "Noted in the field by {name}."],
  sheetOrigin: [
    "{title}, método na versão {version}, por {name}. Nas fórmulas, os números estão em unidades do SI, salvo nota nas hipóteses.",
    "{title}, method version {version}, by {name}. Numbers in formulas are in SI units, unless the assumptions say otherwise.",
  ],
  restsOn: ["Em que esta memória se apoia", "What this sheet rests on"],
  photo: ["Foto {number}", "Photo {number}"],
  recordingFile: ["Gravação “{name}”, SHA-256 {sha256}", "Recording “{name}”, SHA-256 {sha256}"],
  simulated: ["simulada, não medida", "simulated, not measured"],
  calibrated: ["Canal {channel}: {how}", "Channel {channel}: {how}"],
  downloadRecording: ["Baixar o arquivo", "Download the file"],
  showSheet: ["Ver a memória inteira", "Show the whole sheet"],
  openRecord: ["Abrir", "Open"],
  tryInputs: ["Testar outros dados", "Try other inputs"],
  tryHint: [
    "Só um teste: nada é salvo, e a memória citada não muda.",
    "Only a trial: nothing is saved, and the cited sheet does not change.",
  ],
  compute: ["Calcular", "Compute"],
  trialResult: [
    "{label}: {cited} na memória citada, {tried} com estes dados",
    "{label}: {cited} as cited, {tried} with these inputs",
  ],
  sameRecordings: [
    "Um teste usa as mesmas gravações da memória citada.",
    "A trial uses the same recordings as the cited sheet.",
  ],
  chooseRecording: ["Escolher a gravação", "Choose the recording"],
});

/** Why a sheet is out of date. */
export const changeText = texts({
  inputs: ["Os dados de “{name}” mudaram.", "The inputs of “{name}” have changed."],
  method: ["O método de “{name}” tem uma versão nova.", "The method of “{name}” has a new version."],
  binned: ["“{name}” foi para a lixeira.", "“{name}” was moved to the bin."],
  measurement: ["A medição em “{name}” foi alterada.", "The measurement in “{name}” was changed."],
  remeasured: ["Há uma medição mais recente que a de “{name}”.", "There is a later measurement than that of “{name}”."],
  recording: [
    "A leitura ou a calibração da gravação “{name}” mudou.",
    "The recording “{name}” is now read or calibrated another way.",
  ],
});

export const partText = texts({
  step: ["Valores", "Values"],
  check: ["Verificações", "Checks"],
  input: ["Dados de entrada", "Inputs"],
  table: ["Tabelas", "Tables"],
  plot: ["Gráficos", "Plots"],
  drawing: ["Desenhos", "Drawings"],
  sheet: ["Memória", "Sheet"],
});
