import { texts } from "../text";

export const safetyGearText = texts({
  title: ["Freio de segurança e para-choques", "Safety gear and buffers"],
  summary: [
    "Tipo de freio de segurança, velocidade de desarme, distância e forças de parada, e curso dos para-choques.",
    "Safety gear type, tripping speed, stopping distance and forces, and buffer stroke.",
  ],
  buffer: ["Para-choque", "Buffer"],
  typeAdvice: [
    "Nesta velocidade, use um freio de segurança progressivo.",
    "At this speed, use progressive safety gear.",
  ],
  trippingAdvice: [
    "Regule ou troque o limitador para desarmar entre {low} e {high}.",
    "Set or replace the governor to trip between {low} and {high}.",
  ],
  noTrippingRange: [
    "O desarme deve vir acima de {low}, mas este freio só admite {high}. Use um freio progressivo.",
    "Tripping must come above {low}, but this gear allows only {high}. Use progressive gear.",
  ],
  massAdvice: [
    "Use um freio de segurança certificado para esta massa.",
    "Use safety gear that is certified for this mass.",
  ],
  bufferTypeAdvice: ["Acima de 1 m/s, use para-choques hidráulicos.", "Above 1 m/s, use oil buffers."],
  strokeAdvice: [
    "Use para-choques de curso maior, e confira a profundidade do poço.",
    "Use buffers with a longer stroke, and check the pit’s depth.",
  ],
  progressiveStop: [
    "O freio progressivo retarda o carro entre 0,2 g e 1 g; a força é a de 0,6 g. A altura de queda e a energia por bloco são critérios de freios instantâneos.",
    "Progressive gear slows the car at 0.2 g to 1 g; the force is that of 0.6 g. The fall height and energy per block are criteria for instantaneous gear.",
  ],
  twoRails: [
    "Dois blocos em duas guias dividem a carga por igual. As guias não são verificadas.",
    "Two blocks on two rails share the load equally. The rails are not checked.",
  ],
  currentBuffers: [
    "Os para-choques são verificados pelos limites da NBR 16858.",
    "The buffers are checked by the limits of NBR 16858.",
  ],
  noPermissibleMass: [
    "A massa admissível do freio de segurança não foi informada nem verificada.",
    "The safety gear’s permissible mass was neither given nor checked.",
  ],
  noBuffer: ["Os para-choques não foram informados nem verificados.", "The buffers were neither given nor checked."],
});

export const safetyGearLabels = {
  steps: texts({
    minimumTrippingSpeed: ["Menor velocidade de desarme", "Lowest tripping speed"],
    maximumTrippingSpeed: ["Maior velocidade de desarme", "Highest tripping speed"],
    fallHeight: ["Altura de queda livre", "Free fall height"],
    energyPerBlock: ["Energia absorvida por bloco", "Energy absorbed per block"],
    shortestStop: ["Menor distância de parada", "Shortest stopping distance"],
    longestStop: ["Maior distância de parada", "Longest stopping distance"],
    brakingForce: ["Força de frenagem", "Braking force"],
    impactFactor: ["Fator de impacto", "Impact factor"],
    forcePerRail: ["Força em cada guia", "Force on each rail"],
    fallingMass: ["Massa do carro cheio", "Mass of the full car"],
    requiredBufferStroke: ["Curso necessário do para-choque", "Required buffer stroke"],
  }),
  checks: texts({
    type: ["Tipo de freio de segurança para a velocidade", "Safety gear type for the speed"],
    trippingSpeed: ["Velocidade de desarme do limitador", "Governor tripping speed"],
    permissibleMass: ["Massa admissível do freio de segurança", "Safety gear permissible mass"],
    bufferType: ["Tipo de para-choque para a velocidade", "Buffer type for the speed"],
    bufferStroke: ["Curso do para-choque", "Buffer stroke"],
  }),
};
