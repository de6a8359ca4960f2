import { texts } from "./text";

export const testRunText = texts({
  testRuns: ["Ensaios", "Test runs"],
  newTestRun: ["Novo ensaio", "New test run"],
  chooseEquipment: [
    "Escolha o equipamento ensaiado. Se ainda não existe, cadastre-o primeiro.",
    "Choose the equipment that was tested. If that is not there yet, add it first.",
  ],
  place: ["Local", "Place"],
  empty: ["Nenhum ensaio ainda", "No test runs yet"],
  emptyHint: [
    "Um ensaio reúne as gravações de vibração de um equipamento.",
    "A test run holds the vibration recordings of one piece of equipment.",
  ],
  rateHint: ["Necessária só para arquivos sem coluna de tempo.", "Needed only for files without a time column."],
  askReport: ["Pedir relatório de trincas", "Ask for a crack report"],
  reportName: ["Relatório de trincas: {name}", "Crack report: {name}"],
  tooManyRecordings: ["Um relatório aceita no máximo {limit} gravações.", "A report takes at most {limit} recordings."],
});

export const recordingText = texts({
  recordings: ["Gravações", "Recordings"],
  drop: ["Arraste as gravações para cá", "Drag recordings here"],
  dropHint: [
    "CSV ou texto (também de osciloscópio e do phyphox), xlsx, MAT, WAV, LVM, TDMS, UFF, npy ou npz.",
    "CSV or text (from oscilloscopes and phyphox too), xlsx, MAT, WAV, LVM, TDMS, UFF, npy or npz.",
  ],
  choose: ["Escolher arquivos", "Choose files"],
  dismiss: ["Dispensar", "Dismiss"],
  empty: ["Nenhuma gravação ainda", "No recordings yet"],
  emptyHint: [
    "Envie ao menos quatro da máquina saudável, em cargas variadas, e as que você quer examinar.",
    "Upload at least four of the healthy machine, at various loads, and the ones that you want to examine.",
  ],
  referenceHint: [
    "Marque como referência ao menos quatro gravações da máquina saudável, abrangendo as cargas de trabalho. As demais serão examinadas.",
    "Mark at least four recordings of the healthy machine as references, spanning the working loads. The rest will be examined.",
  ],
  markReference: ["Usar {name} como referência", "Use {name} as a reference"],
  reading: ["Leitura", "Reading"],
  notRead: ["Ainda não lida", "Not read yet"],
  read: ["Lida", "Read"],
  readWithWarnings: ["Lida, com avisos", "Read, with warnings"],
  unreadable: ["Ilegível", "Unreadable"],
  channels: ["Canais", "Channels"],
  channel: ["Canal", "Channel"],
  unit: ["Unidade", "Unit"],
  samples: ["Amostras", "Samples"],
  rate: ["Taxa", "Rate"],
  first: ["Primeiro valor", "First value"],
  mean: ["Média", "Mean"],
  rms: ["RMS", "RMS"],
  time: ["Tempo", "Time"],
  sampleNumber: ["Amostra", "Sample"],
  channelPlot: ["Canal {name}", "Channel {name}"],
  download: ["Baixar o original", "Download the original"],
  howRead: ["Como o arquivo foi lido", "How the file was read"],
  howReadHint: [
    "Se algo estiver errado, corrija aqui. O arquivo original não muda.",
    "If something is wrong, correct it here. The original file does not change.",
  ],
  readAgain: ["Ler de novo", "Read again"],
  automatic: ["Automático", "Automatic"],
  automaticAs: ["Automático: {value}", "Automatic: {value}"],
  zeroForNone: ["0 se não houver.", "0 for none."],
  topOfFile: ["Início do arquivo", "Top of the file"],
});

export const layoutText = texts({
  encoding: ["Codificação", "Encoding"],
  delimiter: ["Separador de colunas", "Column delimiter"],
  decimal: ["Marca decimal", "Decimal mark"],
  headerLine: ["Linha dos nomes", "Line of names"],
  firstDataLine: ["Primeira linha de dados", "First line of data"],
  timeColumn: ["Coluna do tempo", "Time column"],
  timeUnit: ["Unidade do tempo", "Time unit"],
});

export const markText = texts({
  "\t": ["tabulação", "tab"],
  ";": ["ponto e vírgula", "semicolon"],
  ",": ["vírgula", "comma"],
  ".": ["ponto", "point"],
  "|": ["barra vertical", "vertical bar"],
  " ": ["espaços", "spaces"],
  none: ["uma só coluna", "a single column"],
});
