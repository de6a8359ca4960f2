import { texts } from "../text";

export const identifyText = texts({
  title: ["Identificação de engrenagem", "Gear identification"],
  summary: [
    "O módulo ou diametral pitch normalizado mais próximo, a partir do número de dentes e dos diâmetros medidos.",
    "The nearest standard module or diametral pitch, from the tooth count and measured diameters.",
  ],
  series: ["Módulos da ISO 54, e os módulos finos usuais", "ISO 54 modules, and the usual fine modules"],
  fullDepth: ["Altura usual do dente, de 2,1 a 2,45 módulos", "Usual tooth depth, 2.1 to 2.45 modules"],
  teeth: ["Dentes", "Teeth"],
  tipDiameter: ["Diâmetro externo", "Tip diameter"],
  tipHint: ["Com número ímpar de dentes, meça a partir do furo.", "With an odd tooth count, measure from the bore."],
  rootDiameter: ["Diâmetro de raiz", "Root diameter"],
  helixAngle: ["Ângulo de hélice", "Helix angle"],
  tolerance: ["Tolerância", "Tolerance"],
  toleranceHint: ["Erro de medição e desgaste.", "Measuring error and wear."],
  firstChoice: ["Módulo {size}", "Module {size}"],
  secondChoice: ["Módulo {size} (segunda escolha)", "Module {size} (second choice)"],
  inchPitch: ["Diametral pitch {size}", "Diametral pitch {size}"],
  rootAboveTip: ["Deve ser menor que o diâmetro externo.", "Must be less than the tip diameter."],
  matchAdvice: [
    "Reconte os dentes e meça de novo. Se conferem, a engrenagem tem correção de perfil, hélice ou módulo especial.",
    "Count the teeth and measure again. If they are right, the gear has profile shift, a helix or a special module.",
  ],
  uniqueAdvice: [
    "Também serve: {other}. Meça o passo de base para decidir.",
    "This fits too: {other}. Measure the base pitch to decide.",
  ],
  depthAdvice: [
    "A altura do dente não é a deste módulo: pode ser dente rebaixado ou outro módulo.",
    "The tooth depth is not this module’s: it may be a stub tooth or another module.",
  ],
  candidates: ["Tamanhos mais próximos", "Nearest sizes"],
  size: ["Tamanho", "Size"],
  miss: ["Medido − teórico", "Measured − nominal"],
  drawing: [
    "Esboço da engrenagem identificada, com o diâmetro medido",
    "Sketch of the identified gear, with the measured diameter",
  ],
  standardTeeth: [
    "Dentes externos com adendo de um módulo normal. Os diâmetros não revelam o ângulo de pressão.",
    "External teeth with an addendum of one normal module. The diameters do not tell the pressure angle.",
  ],
});

export const identifyLabels = {
  steps: texts({
    measuredModule: ["Módulo medido", "Measured module"],
    measuredPitch: ["Diametral pitch medido", "Measured diametral pitch"],
    module: ["Módulo normalizado", "Standard module"],
    pitchDiameter: ["Diâmetro primitivo", "Pitch diameter"],
    deviation: ["Desvio do diâmetro externo", "Deviation of the tip diameter"],
    profileShift: ["Correção de perfil que explicaria o desvio", "Profile shift that would explain the deviation"],
    depthInModules: ["Altura do dente, em módulos", "Tooth depth, in modules"],
  }),
  checks: texts({
    match: ["Concordância com o tamanho normalizado", "Match with the standard size"],
    unique: ["Nenhum outro tamanho serve", "No other size fits"],
    depth: ["Altura do dente", "Tooth depth"],
  }),
};
