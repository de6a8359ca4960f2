import { texts } from "./text";

export const tableText = texts({
  empty: ["O arquivo está vazio.", "The file is empty."],
  binary: [
    "Este arquivo não é texto, nem de um formato que o Prumo conheça. Salve-o como CSV.",
    "This file is not text, nor in a format that Prumo knows. Save it as CSV.",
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
  openQuote: [
    "Linha {line}: as aspas que abrem uma célula não se fecham.",
    "Line {line}: the quotes that open a cell are never closed.",
  ],
  timeGoesBack: [
    "Linha {line}: o tempo anda para trás. Separe as gravações, ou indique que não há coluna de tempo.",
    "Line {line}: time runs backward. Split the recordings, or say that there is no time column.",
  ],
  commaTwice: [
    "A linha {line} tem {names} nomes para {columns} colunas: a vírgula parece separar tanto as colunas como os decimais. Salve o arquivo com ponto e vírgula, ou indique que não há linha de nomes.",
    "Line {line} has {names} names for {columns} columns: the comma seems to be both the delimiter and the decimal mark. Save the file with semicolons, or say that there is no line of names.",
  ],
  groupingAssumed: [
    "Linha {line}: “{cell}” foi lido como número inteiro com separador de milhar. Se for decimal, indique a marca decimal ou corrija a célula.",
    "Line {line}: “{cell}” was read as a whole number with a thousands separator. If it is a decimal, say which the decimal mark is, or correct the cell.",
  ],
  decimalAssumed: [
    "“{cell}” foi lido como número decimal. Se for separador de milhar, indique a marca decimal.",
    "“{cell}” was read as a decimal number. If that is a thousands separator, say which the decimal mark is.",
  ],
  loneComma: [
    "“{cell}” foi lido como um número com vírgula decimal. Se forem duas colunas, indique o separador.",
    "“{cell}” was read as one number with a decimal comma. If it is two columns, say which the delimiter is.",
  ],
  timeUnitAssumed: [
    "A coluna {column} foi lida como tempo, em {unit}; o arquivo não diz a unidade.",
    "Column {column} was read as time in {unit}; the file does not give its unit.",
  ],
  risingColumn: [
    "A coluna {column} cresce em passos iguais e foi lida como canal. Se for o tempo, indique a coluna e a unidade do tempo.",
    "Column {column} rises in equal steps and was read as a channel. If it is time, say which the time column and its unit are.",
  ],
  numbersAsNames: [
    "A linha {line} foi lida como a numeração das colunas. Se forem dados, indique a primeira linha de dados.",
    "Line {line} was read as the columns' numbers. If it is data, say which the first line of data is.",
  ],
  numbersAsData: [
    "A linha {line} foi lida como dados. Se for a numeração das colunas, indique a linha dos nomes.",
    "Line {line} was read as data. If it numbers the columns, say which the line of names is.",
  ],
  dashesAsUnits: [
    "A linha {line} só tem traços e foi lida como a linha das unidades.",
    "Line {line} holds only dashes and was read as the line of units.",
  ],
  lastLineCut: [
    "O arquivo termina no meio da linha {line}, que ficou de fora.",
    "The file ends in the middle of line {line}, which was left out.",
  ],
  sideways: ["Cada linha do arquivo foi lida como um canal.", "Each line of the file was read as a channel."],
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
    "A linha {line} repete o cabeçalho e foi pulada, assim como outras repetições.",
    "Line {line} repeats the header and was skipped, as were any further repeats.",
  ],
  blankLine: [
    "A linha {line} não tem valor e foi pulada. Se faltar uma amostra ali, corrija o arquivo.",
    "Line {line} has no value and was skipped. If a sample is missing there, correct the file.",
  ],
  inFile: ["“{file}”: {problem}", "“{file}”: {problem}"],
});
