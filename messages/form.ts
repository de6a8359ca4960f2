import { texts } from "./text";

export const formText = texts({
  nameMissing: ["Dê um nome a cada item.", "Give every item a name."],
  nameRepeated: ["O nome “{name}” aparece mais de uma vez.", "The name “{name}” is used more than once."],
  nameRefused: [
    "“{name}” não pode ser usado como nome. Escolha outro, de até 60 caracteres.",
    "“{name}” cannot be used as a name. Choose another, of up to 60 characters.",
  ],
  more: ["mais {count}, no cálculo salvo", "{count} more, in the saved calculation"],
  filePath: ["caminho de um arquivo", "a file’s path"],
  duplicate: ["Duplicar: {label}", "Duplicate: {label}"],
  showMore: ["Mostrar mais linhas (faltam {count})", "Show more rows ({count} left)"],
  pasteColumn: [
    "Cole uma coluna de planilha na linha 1 para trocar a lista.",
    "Paste a spreadsheet column in row 1 to replace the list.",
  ],
  pasteCells: ["Aceita células coladas de uma planilha.", "Takes cells pasted from a spreadsheet."],
});

export const subjectText = texts({
  elevators: ["Elevadores", "Elevators"],
  gears: ["Engrenagens e rotores", "Gears and rotors"],
  signals: ["Sinais de vibração", "Vibration signals"],
  drives: ["Transmissões e guinchos", "Drives and winches"],
  structures: ["Estruturas e fabricação", "Structures and fabrication"],
  instruments: ["Instrumentos e calibração", "Instruments and calibration"],
  other: ["Outros", "Other"],
});
