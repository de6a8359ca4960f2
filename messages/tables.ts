import { texts } from "./text";

export const tableText = texts({
  empty: ["O arquivo está vazio.", "The file is empty."],
  binary: [
    "Este arquivo não é uma tabela de texto. Salve-o como CSV.",
    "This file is not a text table. Save it as CSV.",
  ],
  otherFormat: [
    "Este arquivo é de outro formato ({format}), não uma tabela de texto. Salve-o como CSV.",
    "This file is in another format ({format}), not a text table. Save it as CSV.",
  ],
  noNumbers: [
    "Nenhuma linha com números foi encontrada no início do arquivo.",
    "No line of numbers was found at the start of the file.",
  ],
  noChannels: ["O arquivo não tem nenhuma coluna de medições.", "The file has no column of measurements."],
  noSuchColumn: ["O arquivo não tem a coluna {column}.", "The file has no column {column}."],
  lineTooLong: [
    "Uma linha tem mais de {limit} caracteres. Ponha cada canal em uma coluna e cada amostra em uma linha.",
    "A line is longer than {limit} characters. Put each channel in a column and each sample on a line.",
  ],
  tooManyColumns: [
    "O arquivo tem mais de {limit} colunas. Ponha cada canal em uma coluna e cada amostra em uma linha.",
    "The file has more than {limit} columns. Put each channel in a column and each sample on a line.",
  ],
  tooManySamples: [
    "O arquivo tem mais de {limit} milhões de valores. Divida-o.",
    "The file holds more than {limit} million values. Split it.",
  ],
  badCell: [
    "Linha {line}, coluna {column} ({name}): “{cell}” não é um número.",
    "Line {line}, column {column} ({name}): “{cell}” is not a number.",
  ],
  emptyCell: [
    "Linha {line}, coluna {column} ({name}): a célula está vazia.",
    "Line {line}, column {column} ({name}): the cell is empty.",
  ],
  strayCell: [
    "Linha {line}, coluna {column}: “{cell}” está fora das colunas da tabela.",
    "Line {line}, column {column}: “{cell}” stands outside the table's columns.",
  ],
  timeGoesBack: [
    "Linha {line}: o tempo anda para trás. Separe as gravações, ou indique que não há coluna de tempo.",
    "Line {line}: time runs backward. Split the recordings, or say that there is no time column.",
  ],
  decimalNeeded: [
    "“{cell}” pode ter separador decimal ou de milhar. Indique a marca decimal.",
    "“{cell}” may hold a decimal mark or a thousands separator. Say which the decimal mark is.",
  ],
  decimalAssumed: [
    "“{cell}” foi lido como número decimal. Se for separador de milhar, indique a marca decimal.",
    "“{cell}” was read as a decimal number. If that is a thousands separator, say which the decimal mark is.",
  ],
  loneComma: [
    "“{cell}” foi lido como um número com vírgula decimal. Se forem duas colunas, indique o separador.",
    "“{cell}” was read as one number with a decimal comma. If it is two columns, say which the delimiter is.",
  ],
  secondsAssumed: [
    "A coluna {column} foi lida como tempo, em segundos; o arquivo não diz a unidade.",
    "Column {column} was read as time in seconds; the file does not give its unit.",
  ],
  timeGap: [
    "O tempo salta na linha {line}: faltam amostras. A taxa do restante é {rate}.",
    "Time jumps at line {line}: samples are missing. The rate of the rest is {rate}.",
  ],
  unevenTime: [
    "As amostras não são igualmente espaçadas. A taxa média é {rate}.",
    "The samples are not evenly spaced. The mean rate is {rate}.",
  ],
  wordsColumn: [
    "A coluna {column} ({name}) contém texto e não é um canal.",
    "Column {column} ({name}) holds text and is not a channel.",
  ],
  emptyColumn: [
    "A coluna {column} ({name}) está vazia e não é um canal.",
    "Column {column} ({name}) is empty and is not a channel.",
  ],
  titles: ["O texto até a linha {line} foi tomado como título.", "The text up to line {line} was taken as a title."],
  footer: [
    "O texto a partir da linha {line} foi tomado como rodapé.",
    "The text from line {line} on was taken as a footer.",
  ],
  repeatedHeader: [
    "A linha {line} repete o cabeçalho e foi pulada.",
    "Line {line} repeats the header and was skipped.",
  ],
  blankLine: [
    "A linha {line} não tem valor e foi pulada. Se faltar uma amostra ali, corrija o arquivo.",
    "Line {line} has no value and was skipped. If a sample is missing there, correct the file.",
  ],
  inFile: ["“{file}”: {problem}", "“{file}”: {problem}"],
});
