import { texts } from "./text";

export const fleetFieldText = texts({
  building: ["Edifício", "Building"],
  taxId: ["CNPJ", "Tax ID"],
  address: ["Endereço", "Address"],
  district: ["Bairro", "District"],
  code: ["Elevador", "Elevator"],
  manufacturer: ["Fabricante", "Manufacturer"],
  serialNumber: ["Número de série", "Serial number"],
  ratedLoad: ["Carga nominal", "Rated load"],
  speed: ["Velocidade", "Speed"],
  stops: ["Paradas", "Stops"],
  installedOn: ["Data de instalação", "Installed on"],
  lastInspection: ["Última inspeção", "Last inspection"],
  contractStart: ["Início do contrato", "Contract start"],
  contractEnd: ["Fim do contrato", "Contract end"],
});

export const fleetFileText = texts({
  sheetName: ["Elevadores", "Elevators"],
  empty: ["O arquivo não tem nenhuma linha de dados.", "The file has no rows of data."],
  tooLarge: [
    "O arquivo tem mais de {limit} MB. Divida-o em partes.",
    "The file is larger than {limit} MB. Split it into parts.",
  ],
  unpacksTooLarge: [
    "Descompactada, a planilha tem mais de {limit} MB. Salve só a aba dos elevadores.",
    "Unpacked, the workbook is larger than {limit} MB. Save the sheet of elevators alone.",
  ],
  tooManyRows: [
    "O arquivo tem mais de {limit, number} linhas. Divida-o em partes.",
    "The file has more than {limit, number} rows. Split it into parts.",
  ],
  tooManyColumns: ["O arquivo tem mais de {limit, number} colunas.", "The file has more than {limit, number} columns."],
  otherFormat: [
    "Este arquivo não é xlsx nem CSV. Abra-o na planilha e salve-o em um desses formatos.",
    "This file is neither xlsx nor CSV. Open it in the spreadsheet and save it as one of those.",
  ],
  oldOrLocked: [
    "Esta planilha está no formato antigo (xls) ou tem senha. Salve-a como xlsx, sem senha, ou como CSV.",
    "This workbook is in the old format (xls) or has a password. Save it as xlsx without a password, or as CSV.",
  ],
  damaged: [
    "A planilha está danificada ou incompleta. Salve-a de novo.",
    "The workbook is damaged or incomplete. Save it again.",
  ],
  brokenQuote: [
    "Na linha {line} há aspas que não fecham a célula. Corrija-as ou salve o arquivo como xlsx.",
    "At line {line}, a quotation mark does not close its cell. Correct it, or save the file as xlsx.",
  ],
  noSuchColumn: [
    "O arquivo só tem {count, plural, one {# coluna} other {# colunas}}.",
    "The file has only {count, plural, one {# column} other {# columns}}.",
  ],
  missingColumn: [
    "A coluna “{field}” não foi encontrada. Indique qual é.",
    "The column “{field}” was not found. Say which one it is.",
  ],
  tooManyCells: [
    "A linha tem mais células que o cabeçalho. Um texto ou número que contém o separador precisa estar entre aspas.",
    "The row has more cells than the header. Text or a number that holds the delimiter must be in quotation marks.",
  ],
  endsBeforeStart: ["O contrato termina antes de começar.", "The contract ends before it starts."],
  repeated: [
    "O elevador “{code}” de “{building}” já está na {place}.",
    "Elevator “{code}” of “{building}” is already at {place}.",
  ],
  line: ["linha {line}", "line {line}"],
  ofSheet: ["{message} da aba “{sheet}”", "{message} of the sheet “{sheet}”"],
  onSheet: ["Aba “{sheet}”: {message}", "Sheet “{sheet}”: {message}"],
});

export const fleetCellText = texts({
  empty: ["A célula está vazia. Preencha-a em todas as linhas.", "The cell is empty. Fill it in on every row."],
  formulaError: [
    "A célula tem um erro da planilha ({text}) no lugar do valor.",
    "The cell holds a spreadsheet error ({text}) instead of a value.",
  ],
  mangled: [
    "A planilha transformou o que foi digitado em “{text}”. Formate a coluna como texto e digite de novo.",
    "The spreadsheet turned what was typed into “{text}”. Format the column as text and type it again.",
  ],
  lostLetters: [
    "“{text}” perdeu letras acentuadas. Salve o original como xlsx ou CSV UTF-8.",
    "“{text}” has lost accented letters. Save the original as xlsx or CSV UTF-8.",
  ],
  tooLong: ["O texto tem mais de {limit} caracteres.", "The text is longer than {limit} characters."],
  badTaxId: [
    "“{text}” não é um CNPJ válido. Confira os caracteres e os dígitos verificadores.",
    "“{text}” is not a valid CNPJ. Check its characters and check digits.",
  ],
  notANumber: ["“{text}” não é um número.", "“{text}” is not a number."],
  notALoad: ["“{text}” não é uma carga. Informe-a em kg.", "“{text}” is not a load. Give it in kg."],
  notWhole: ["“{text}” não é um número inteiro.", "“{text}” is not a whole number."],
  wrongUnit: [
    "A unidade “{unit}” não serve para “{text}”. Use, por exemplo, {like}.",
    "The unit “{unit}” does not suit “{text}”. Use {like}, for example.",
  ],
  implausible: [
    "“{text}” está fora da faixa de {min} a {max}. Confira o valor e a unidade.",
    "“{text}” is outside the range from {min} to {max}. Check the value and its unit.",
  ],
  whichDecimal: [
    "Não está claro se “{text}” tem decimais ou milhares. Indique a marca decimal do arquivo.",
    "It is not clear whether “{text}” has decimals or thousands. Say which decimal mark the file uses.",
  ],
  whichSpeedUnit: [
    "Não está claro se “{text}” está em m/s ou m/min. Indique a unidade.",
    "It is not clear whether “{text}” is in m/s or m/min. Say which unit it is.",
  ],
  whichLoadUnit: [
    "Não está claro se “{text}” está em kg ou lb. Escreva a unidade no cabeçalho.",
    "It is not clear whether “{text}” is in kg or lb. Write the unit in the header.",
  ],
  whichDateOrder: [
    "Não está claro se em “{text}” vem primeiro o dia ou o mês. Indique a ordem das datas.",
    "It is not clear whether the day or the month comes first in “{text}”. Say which order the dates have.",
  ],
  notADate: [
    "“{text}” não é uma data válida com dia, mês e ano.",
    "“{text}” is not a valid date with day, month and year.",
  ],
  notDayFirst: [
    "“{text}” não é uma data na ordem dia/mês/ano do arquivo.",
    "“{text}” is not a date in the file’s order of day/month/year.",
  ],
  notMonthFirst: [
    "“{text}” não é uma data na ordem mês/dia/ano do arquivo.",
    "“{text}” is not a date in the file’s order of month/day/year.",
  ],
  inTheFuture: ["A última inspeção, “{text}”, está no futuro.", "The last inspection, “{text}”, is in the future."],
});

export const fleetCommandText = texts({
  line: ["Linha", "Line"],
  column: ["Coluna", "Column"],
  problem: ["Problema", "Problem"],
  summary: [
    "{rows, plural, =0 {Nenhum elevador lido} one {# elevador lido} other {# elevadores lidos}}; {problems, plural, =0 {nenhum problema} one {# problema} other {# problemas}}.",
    "{rows, plural, one {# elevator} other {# elevators}} read; {problems, plural, one {# problem} other {# problems}}.",
  ],
  answerWith: ["Responda com {flag}.", "Answer with {flag}."],
  chooseColumn: [
    "{message} Use --column {field}=N, contando de 1. Colunas: {headers}.",
    "{message} Use --column {field}=N, counting from 1. Columns: {headers}.",
  ],
  badColumn: [
    "“{given}” deve ter a forma campo=número. Campos: {fields}.",
    "“{given}” must have the form field=number. Fields: {fields}.",
  ],
});
