import { texts } from "./text";

export const formatText = texts({
  tooLarge: [
    "Arquivos deste formato podem ter até {limit} MB. Divida a gravação.",
    "Files of this format may be up to {limit} MB. Split the recording.",
  ],
  noSignal: [
    "O arquivo não contém nenhum sinal: nenhuma série de números foi encontrada.",
    "The file holds no signal: no series of numbers was found.",
  ],
  noSignalBecause: ["Nenhum sinal pôde ser lido. {cause}", "No signal could be read. {cause}"],
  notFinite: [
    "A amostra {sample} do canal “{name}” é {value}, e não um valor medido.",
    "Sample {sample} of channel “{name}” is {value}, not a measured value.",
  ],
  channelLeftOut: ["{problem} O canal ficou de fora.", "{problem} The channel was left out."],
  padded: [
    "O canal “{name}” só tem NaN a partir da amostra {sample}; foi lido até ali.",
    "Channel “{name}” holds only NaN from sample {sample} on; it was read up to there.",
  ],
  moreWarnings: ["Há mais {count} avisos.", "There are {count} more warnings."],
  timeAssumed: [
    "A série “{name}” foi lida como tempo, em {unit}; o arquivo não diz a unidade.",
    "Series “{name}” was read as time in {unit}; the file does not give its unit.",
  ],
  unevenStamps: [
    "Os instantes de “{name}” não são igualmente espaçados. A taxa adotada é {rate}.",
    "The times of “{name}” are not evenly spaced. The rate was taken as {rate}.",
  ],
  otherFormat: [
    "O Prumo não lê este formato ({format}). Salve a gravação como CSV, xlsx, MAT, WAV, LVM, TDMS, UFF ou npy.",
    "Prumo does not read this format ({format}). Save the recording as CSV, xlsx, MAT, WAV, LVM, TDMS, UFF or npy.",
  ],
  cutShort: [
    "O arquivo foi interrompido antes do fim. Só a parte completa foi lida.",
    "The file was cut short. Only its whole part was read.",
  ],
  cutTooShort: [
    "O arquivo foi interrompido antes do fim, e nenhum sinal pôde ser recuperado. Copie-o de novo.",
    "The file was cut short, and no signal could be recovered. Copy it again.",
  ],
  damaged: ["O arquivo {format} está danificado: {cause}.", "The {format} file is damaged: {cause}."],
  badHeader: ["o cabeçalho está incompleto ou ilegível", "its header is incomplete or unreadable"],
  badSizes: [
    "os tamanhos que ele declara não batem com o conteúdo",
    "the sizes that it states do not match its contents",
  ],
  badStructure: ["há nele uma parte que o formato não prevê", "it holds a part that the format does not allow"],
  badChecksum: ["a soma de verificação não confere", "its checksum does not match"],
  endsEarly: [
    "ele termina antes dos dados necessários para lê-lo",
    "it ends before the data that is needed to read it",
  ],
  badCompression: [
    "Os dados compactados do arquivo estão danificados. Copie-o ou salve-o de novo.",
    "The file's compressed data is damaged. Copy or save it again.",
  ],
  badNumber: ["Linha {line}: “{cell}” não é um número.", "Line {line}: “{cell}” is not a number."],
  unpacksTooLarge: [
    "Descompactado, o arquivo passa de {limit} MB. Divida a gravação.",
    "Unpacked, the file is larger than {limit} MB. Split the recording.",
  ],
  tooManyChannels: [
    "O arquivo tem mais de {limit} canais. Salve só os que interessam.",
    "The file has more than {limit} channels. Save only the ones that matter.",
  ],
  tooManyVariables: [
    "O arquivo tem mais de {limit} variáveis, ou mais de {depth} níveis. Salve só os sinais.",
    "The file has more than {limit} variables, or more than {depth} levels. Save only the signals.",
  ],
  workbookTooLarge: [
    "A planilha é grande demais (o limite é de {limit} milhões de células). Salve-a como CSV.",
    "The workbook is too large (the limit is {limit} million cells). Save it as CSV.",
  ],
  inSheet: ["Aba “{sheet}”: {problem}", "Sheet “{sheet}”: {problem}"],
  sheetLeftOut: ["{problem} A aba ficou de fora.", "{problem} The sheet was left out."],
  zipEncrypted: ["O arquivo zip tem senha. Extraia-o antes.", "The zip file has a password. Extract it first."],
  zipMethod: [
    "O arquivo zip usa uma compactação que o Prumo não lê. Extraia-o antes.",
    "The zip file uses a compression that Prumo does not read. Extract it first.",
  ],
  zipOfMany: [
    "O zip contém {count} arquivos. Extraia-os e envie cada gravação em separado.",
    "The zip holds {count} files. Extract them and send each recording by itself.",
  ],
  packedTwice: [
    "O arquivo compactado contém outro (zip, xlsx ou npz). Extraia-o antes.",
    "The compressed file holds another (zip, xlsx or npz). Extract it first.",
  ],
  wavCodec: [
    "O WAV está compactado com perdas ({codec}). Salve-o como PCM ou ponto flutuante.",
    "The WAV has lossy compression ({codec}). Save it as PCM or floating point.",
  ],
  uffFloats: [
    "Os números deste UFF binário não estão no formato IEEE 754. Exporte-o como UFF de texto.",
    "The numbers of this binary UFF are not in the IEEE 754 format. Export it as text UFF.",
  ],
  uffNoFunctions: [
    "O arquivo UFF não tem sinais (conjunto 58), só os conjuntos {sets}.",
    "The UFF file has no signals (dataset 58), only datasets {sets}.",
  ],
  unread: ["“{name}” ficou de fora: {kind}.", "“{name}” was left out: {kind}."],
  sparse: ["é uma matriz esparsa", "it is a sparse matrix"],
  matlabObject: [
    "é um objeto do MATLAB (table, timeseries, string ou outro); salve seus números como matriz",
    "it is a MATLAB object (table, timeseries, string or other); save its numbers as a matrix",
  ],
  pickled: [
    "guarda objetos do Python; salve seus números como um array numérico",
    "it holds Python objects; save its numbers as a numeric array",
  ],
  otherKind: ["não é uma série de números de um tipo conhecido", "it is not a series of numbers of a known type"],
  damagedPart: [
    "seus dados estão danificados, ou usam uma compactação desconhecida",
    "its data is damaged, or uses an unknown compression",
  ],
  emptyChannel: ["O canal “{name}” não tem amostras.", "Channel “{name}” has no samples."],
  notOverTime: [
    "“{name}” não é um sinal no tempo (pode ser um espectro), por isso não tem taxa de amostragem.",
    "“{name}” is not a signal over time (it may be a spectrum), so it has no sample rate.",
  ],
  rateChanges: [
    "Linha {line}: a taxa de amostragem de “{name}” muda. Separe as gravações.",
    "Line {line}: the sample rate of “{name}” changes. Split the recordings.",
  ],
  rateAssumed: [
    "A taxa de amostragem, {rate}, foi tirada da variável “{name}”.",
    "The sample rate, {rate}, was taken from the variable “{name}”.",
  ],
  unknownScale: [
    "A escala {scale} do canal “{name}” não foi aplicada: os valores são os do sensor, sem unidade.",
    "The {scale} scale of channel “{name}” was not applied: the values are the sensor's, without a unit.",
  ],
});
