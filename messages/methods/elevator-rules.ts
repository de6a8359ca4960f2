import { texts } from "../text";

export const ruleText = texts({
  rules: ["Norma", "Rules"],
  measure: ["Meça ou levante: {values}.", "Measure or find out: {values}."],
  aValue: ["Um dos valores", "One of the values"],
  given: ["Valor informado", "As given"],
  adopted: ["Valor adotado", "Adopted value"],
});

export const sourceText = texts({
  weg: ["Catálogo de motofreios WEG", "WEG brake motor catalogue"],
  atlas: ["Tabelas da Atlas Schindler", "Atlas Schindler tables"],
});

export const drawingText = texts({
  hoistway: ["Caixa, em corte", "Hoistway, in section"],
  plan: ["Cabina e caixa, em planta", "Car and shaft, in plan"],
  roping: ["Suspensão {roping}:1", "Roping {roping}:1"],
  groove: ["Cabo na ranhura", "Rope in its groove"],
  sheave: ["Ø {diameter} · α = {wrap}", "Ø {diameter} · α = {wrap}"],
  car: ["Carro", "Car"],
  counterweight: ["Contrapeso", "Counterweight"],
});
