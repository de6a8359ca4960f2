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
});
