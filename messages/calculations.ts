import { texts } from "./text";

export const calculationText = texts({
  calculations: ["Cálculos", "Calculations"],
  newCalculation: ["Novo cálculo", "New calculation"],
  chooseMethod: ["Escolha o método.", "Choose the method."],
  method: ["Método", "Method"],
  result: ["Resultado", "Result"],
  empty: ["Nenhum cálculo ainda", "No calculations yet"],
  emptyHint: [
    "Cada cálculo mostra fórmulas, números e fontes, e pode virar um documento.",
    "Each calculation shows its formulas, numbers and sources, and can become a document.",
  ],
  fillExample: ["Preencher com um exemplo", "Fill in an example"],
  incomplete: ["Preencha os dados ao lado", "Fill in the inputs"],
  incompleteHint: ["O resultado aparece aqui enquanto você digita.", "The result appears here as you type."],
  heavyHint: [
    "Este método é calculado no servidor quando você salva.",
    "This method is computed on the server when you save.",
  ],
  preview: ["Prévia, ainda não salva", "Preview, not saved yet"],
  fixFields: ["Corrija os campos marcados.", "Correct the marked fields."],
  discard: ["Descartar alterações", "Discard changes"],
  runs: ["Execuções", "Runs"],
  run: ["Execução {number}", "Run {number}"],
  olderRun: [
    "Esta execução usou outros dados ou outra versão do método.",
    "This run used other inputs, or another version of the method.",
  ],
  rerun: ["Recalcular", "Run again"],
  issueReport: ["Emitir memória de cálculo", "Issue report"],
  notComputed: [
    "Os dados salvos ainda não foram calculados. Aguarde, ou recalcule.",
    "The saved inputs have not been computed yet. Wait, or run it again.",
  ],
  origin: [
    "{title}, método na versão {version}, execução {number}. Nas fórmulas, os números estão em unidades do SI, salvo nota nas hipóteses.",
    "{title}, method version {version}, run {number}. Numbers in formulas are in SI units, unless the assumptions say otherwise.",
  ],
});
