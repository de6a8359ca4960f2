import { texts } from "../text";

export const bearingTypeText = texts({ ball: ["De esferas", "Ball"], roller: ["De rolos", "Roller"] });

export const bearingText = texts({
  title: ["Vida de rolamento", "Bearing life"],
  summary: [
    "A capacidade de carga necessária para uma vida e uma confiabilidade, e a vida do rolamento escolhido.",
    "The load rating needed for a life and a reliability, and the life of the chosen bearing.",
  ],
  type: ["Tipo", "Type"],
  load: ["Carga radial", "Radial load"],
  speed: ["Rotação", "Speed"],
  life: ["Vida desejada", "Required life"],
  reliability: ["Confiabilidade", "Reliability"],
  applicationFactor: ["Fator de aplicação", "Application factor"],
  rating: ["Capacidade dinâmica", "Dynamic rating"],
  ratingHint: ["Do catálogo, para um milhão de voltas.", "From the catalogue, for a million turns."],
  staticRating: ["Capacidade estática", "Static rating"],
  axial: ["Carga axial", "Axial load"],
  x: ["Fator X do catálogo", "Catalogue’s factor X"],
  y: ["Fator Y do catálogo", "Catalogue’s factor Y"],
  ratingAdvice: [
    "Escolha um rolamento com capacidade dinâmica de ao menos {rating}.",
    "Choose a bearing with a dynamic rating of at least {rating}.",
  ],
  staticAdvice: [
    "A carga pode marcar as pistas. Escolha um rolamento maior.",
    "The load may dent the raceways. Choose a larger bearing.",
  ],
  noStaticRating: ["Não verificada: informe a capacidade estática.", "Not checked: give the static rating."],
  unloaded: [
    "Informe uma carga radial, ou uma axial com seu fator Y.",
    "Give a radial load, or an axial one with its factor Y.",
  ],
  heavyLoad: [
    "A carga passa de metade da capacidade dinâmica, onde a fórmula da vida deixa de ser confiável. Consulte o fabricante.",
    "The load is over half the dynamic rating, where the life formula stops being reliable. Ask the maker.",
  ],
  plot: ["Capacidade necessária para cada vida", "Rating needed for each life"],
  thisDesign: ["Este projeto", "This design"],
  chosen: ["Rolamento escolhido", "Chosen bearing"],
  weibull: [
    "A vida segue uma distribuição de Weibull com x₀ = 0,02, θ = 4,459 e b = 1,483, na forma aproximada para confiabilidades a partir de 90 %.",
    "Life follows a Weibull distribution with x₀ = 0.02, θ = 4.459 and b = 1.483, in the approximate form for reliabilities from 90 %.",
  ],
  conditions: [
    "Carga e rotação constantes, anel interno girando, bom alinhamento e lubrificante limpo. A verificação estática usa a mesma carga equivalente.",
    "Constant load and speed, a turning inner ring, good alignment and clean lubricant. The static check uses the same equivalent load.",
  ],
});

export const bearingLabels = {
  steps: texts({
    equivalentLoad: ["Carga equivalente", "Equivalent load"],
    exponent: ["Expoente da vida", "Life exponent"],
    designLife: ["Vida desejada, em milhões de voltas", "Required life, in millions of turns"],
    reliabilityFactor: ["Fator de confiabilidade", "Reliability factor"],
    requiredRating: ["Capacidade dinâmica necessária", "Required dynamic rating"],
    ratingLife: ["Vida nominal", "Rating life"],
    life: ["Vida com a confiabilidade pedida", "Life at the required reliability"],
  }),
  checks: texts({
    rating: ["Capacidade dinâmica", "Dynamic rating"],
    static: ["Capacidade estática", "Static rating"],
  }),
};
