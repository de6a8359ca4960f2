import { texts } from "../text";

export const efficiencyText = texts({
  title: ["Rendimento de engrenagens", "Gear efficiency"],
  summary: [
    "Perda por deslizamento num par de dentes retos, por duas fórmulas, com o atrito dado ou calculado a partir do óleo.",
    "Sliding loss of a spur pair by two formulas, with the friction given or computed from the oil.",
  ],
  teeth: ["Dentes", "Teeth"],
  driver: ["Motora", "Driver"],
  driven: ["Movida", "Driven"],
  module: ["Módulo", "Module"],
  pressureAngle: ["Ângulo de pressão", "Pressure angle"],
  friction: ["Coeficiente de atrito", "Friction coefficient"],
  frictionHint: ["Em branco, é calculado com os dados seguintes.", "Blank to compute it from the inputs that follow."],
  torque: ["Torque na motora", "Driver’s torque"],
  speed: ["Rotação da motora", "Driver’s speed"],
  faceWidth: ["Largura do dente", "Face width"],
  roughness: ["Rugosidade Ra", "Roughness Ra"],
  applicationFactor: ["Fator de aplicação", "Application factor"],
  viscosity: ["Viscosidade dinâmica", "Dynamic viscosity"],
  oil: ["Óleo dado em cSt", "Oil given in cSt"],
  kinematicViscosity: ["Viscosidade em serviço", "Viscosity in service"],
  density: ["Massa específica", "Density"],
  neededForFriction: [
    "Preencha este campo, ou informe o coeficiente de atrito.",
    "Fill this in, or give the friction coefficient.",
  ],
  twoViscosities: [
    "Informe a viscosidade dinâmica ou o óleo em cSt, não os dois.",
    "Give the dynamic viscosity or the oil in cSt, not both.",
  ],
  given: ["Informado", "Given"],
  frictionCapped: [
    "Com esta carga e rotação o atrito chega ao teto da fórmula, 0,2.",
    "At this load and speed the friction reaches the formula’s ceiling, 0.2.",
  ],
  highContactRatio: [
    "A razão de contato é {ratio}; a fórmula de Niemann vale entre 1 e 2.",
    "The contact ratio is {ratio}; Niemann’s formula holds between 1 and 2.",
  ],
  contactAdvice: ["Use mais dentes ou um ângulo de pressão menor.", "Use more teeth or a smaller pressure angle."],
  interferenceAdvice: [
    "Sem correção de perfil, a roda menor fica recortada e o contato é mais curto que o calculado.",
    "Without profile shift the smaller gear is undercut, and contact is shorter than computed.",
  ],
  plot: ["Rendimento em função do atrito", "Efficiency against friction"],
  efficiency: ["Rendimento", "Efficiency"],
  thisPair: ["Este par", "This pair"],
  standardTeeth: [
    "Dentes retos externos, com adendo de um módulo e sem correção de perfil.",
    "External spur teeth with an addendum of one module and no profile shift.",
  ],
  slidingOnly: [
    "Só o deslizamento dos dentes, com atrito constante; mancais, retentores e agitação do óleo ficam de fora.",
    "Only the sliding of the teeth, at constant friction; bearings, seals and oil churning are left out.",
  ],
});

export const efficiencyLabels = {
  steps: texts({
    ratio: ["Redução", "Reduction"],
    driverRadius: ["Raio primitivo da motora", "Driver’s pitch radius"],
    drivenRadius: ["Raio primitivo da movida", "Driven pitch radius"],
    approach: ["Comprimento de aproximação", "Length of approach"],
    recess: ["Comprimento de afastamento", "Length of recess"],
    basePitch: ["Passo de base", "Base pitch"],
    contactRatio: ["Razão de contato", "Contact ratio"],
    viscosity: ["Viscosidade dinâmica", "Dynamic viscosity"],
    curvatureRadius: ["Raio de curvatura equivalente", "Equivalent radius of curvature"],
    roughnessFactor: ["Fator de rugosidade", "Roughness factor"],
    normalForce: ["Força normal", "Normal force"],
    rollingSpeed: ["Soma das velocidades de rolamento", "Sum of the rolling speeds"],
    friction: ["Coeficiente de atrito", "Friction coefficient"],
    niemann: ["Rendimento por Niemann", "Efficiency by Niemann"],
    floresGomes: ["Rendimento por Flores e Gomes", "Efficiency by Flores and Gomes"],
    efficiency: ["O menor dos dois", "The lower of the two"],
    powerLoss: ["Potência perdida", "Power lost"],
  }),
  checks: texts({
    contact: ["Contato contínuo", "Continuous contact"],
    interference: ["Ausência de interferência", "Freedom from interference"],
  }),
};
