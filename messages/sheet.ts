import { texts } from "./text";

export const sheetText = texts({
  inputs: ["Dados de entrada", "Inputs"],
  steps: ["Memória de cálculo", "Calculation steps"],
  checks: ["Verificações", "Checks"],
  warnings: ["Avisos", "Warnings"],
  assumptions: ["Hipóteses", "Assumptions"],
  sources: ["Fontes", "Sources"],
  input: ["Dado", "Input"],
  value: ["Valor", "Value"],
  yes: ["Sim", "Yes"],
  no: ["Não", "No"],
  none: ["Nenhum", "None"],
  utilisation: ["Utilização", "Utilisation"],
  allPass: [
    "{count, plural, one {A verificação atende} other {As # verificações atendem}}",
    "{count, plural, one {The check passes} other {All # checks pass}}",
  ],
  someFail: [
    "{failed} de {count, plural, one {# verificação} other {# verificações}} não {failed, plural, one {atende} other {atendem}}",
    "{failed} of {count, plural, one {# check} other {# checks}} {failed, plural, one {fails} other {fail}}",
  ],
  someUnknown: [
    "Faltam dados para {unknown} de {count, plural, one {# verificação} other {# verificações}}",
    "{unknown} of {count, plural, one {# check} other {# checks}} {unknown, plural, one {lacks} other {lack}} data",
  ],
  someWarn: ["Nenhuma verificação falha, mas há pontos de atenção", "No check fails, but some points need attention"],
});

export const statusText = texts({
  pass: ["Atende", "Passes"],
  warn: ["Atenção", "Attention"],
  fail: ["Não atende", "Fails"],
  unknown: ["Faltam dados", "Data missing"],
});

export const basisText = texts({
  derived: [
    "Decorre das definições ou da mecânica clássica.",
    "Follows from the definitions or from classical mechanics.",
  ],
  secondary: [
    "De fonte secundária; não conferido com o texto original.",
    "From a secondary source; not checked against the original text.",
  ],
  unchecked: ["Não conferido com nenhuma fonte.", "Not checked against any source."],
});

export const basisMarkText = texts({
  secondary: ["fonte secundária", "secondary source"],
  unchecked: ["não conferido", "not checked"],
});
