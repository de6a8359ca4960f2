import { texts } from "../text";

export const fitKindText = texts({
  clearance: ["Ajuste com folga", "Clearance fit"],
  transition: ["Ajuste incerto", "Transition fit"],
  interference: ["Ajuste com interferência", "Interference fit"],
});

export const fitText = texts({
  title: ["Ajuste ISO 286", "ISO 286 fit"],
  summary: [
    "Dimensões limite de furo e eixo, e a folga ou interferência entre eles.",
    "Limits of size of a hole and a shaft, and the clearance or interference between them.",
  ],
  size: ["Dimensão nominal", "Nominal size"],
  hole: ["Furo", "Hole"],
  shaft: ["Eixo", "Shaft"],
  holeClass: ["Classe do furo", "Hole’s class"],
  holeHint: ["D a H ou JS, graus 5 a 12, como H7.", "D to H or JS, grades 5 to 12, such as H7."],
  shaftClass: ["Classe do eixo", "Shaft’s class"],
  shaftHint: ["d a h, js, k, m, n ou p, como g6.", "d to h, js, k, m, n or p, such as g6."],
  leastClearance: ["Menor folga admitida", "Least clearance allowed"],
  mostClearance: ["Maior folga admitida", "Most clearance allowed"],
  clearanceHint: ["Negativa para interferência.", "Negative for interference."],
  holeDeviations: ["Afastamentos do furo", "Hole’s deviations"],
  shaftDeviations: ["Afastamentos do eixo", "Shaft’s deviations"],
  deviationsHint: ["Só para outras classes, ou acima de 500 mm.", "Only for other classes, or above 500 mm."],
  lower: ["Inferior", "Lower"],
  upper: ["Superior", "Upper"],
  notInTable: [
    "A tabela do Prumo não tem “{name}” nesta dimensão. Furos levam maiúsculas e eixos, minúsculas; para outras classes, digite os afastamentos.",
    "Prumo’s table has no “{name}” at this size. Holes take capitals and shafts small letters; for other classes, type the deviations.",
  ],
  upsideDown: ["Deve ser maior que o afastamento inferior.", "Must be above the lower deviation."],
  advice: ["Escolha outra letra ou um grau mais fino.", "Choose another letter or a finer grade."],
  limits: ["Dimensões limite", "Limits of size"],
  part: ["Peça", "Part"],
  smallest: ["Mínima", "Smallest"],
  largest: ["Máxima", "Largest"],
  assumption: [
    "Dimensões a 20 °C, sem erros de forma. Folga negativa é interferência.",
    "Sizes at 20 °C, without errors of form. A negative clearance is an interference.",
  ],
});

export const fitLabels = {
  steps: texts({
    upper: ["Afastamento superior", "Upper deviation"],
    lower: ["Afastamento inferior", "Lower deviation"],
    minimumClearance: ["Folga mínima", "Least clearance"],
    maximumClearance: ["Folga máxima", "Greatest clearance"],
  }),
  checks: texts({
    leastClearance: ["Folga mínima", "Least clearance"],
    mostClearance: ["Folga máxima", "Greatest clearance"],
  }),
};
