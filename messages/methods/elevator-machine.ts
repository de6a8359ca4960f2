import { texts } from "../text";

export const machineText = texts({
  title: ["Máquina e freio do elevador", "Elevator machine and brake"],
  summary: [
    "Potência, torque de frenagem corrigido pela rotação e retenção de 125 % da carga, com um motofreio proposto.",
    "Power, brake torque corrected for speed and holding 125 % of the load, with a proposed brake motor.",
  ],
  motor: ["Motor", "Motor"],
  brake: ["Freio", "Brake"],
  ropeImbalance: ["Desequilíbrio dos cabos", "Imbalance of the ropes"],
  ropeImbalanceHint: [
    "Massa de cabo não compensada que passa de um lado ao outro.",
    "The uncompensated rope mass that moves from one side to the other.",
  ],
  deratingRow: ["Tabela de correção, freio {size} a {speed}", "Correction table, brake {size} at {speed}"],
  noSuchBrake: [
    "A tabela só tem os tamanhos 6, 8, 10, 12, 14, 16, 18, 20, 25 e 31. Para outro freio, informe o torque medido em rotação.",
    "The table has only sizes 6, 8, 10, 12, 14, 16, 18, 20, 25 and 31. For another brake, give its torque measured at speed.",
  ],
  tooFastForBrake: [
    "A tabela de correção do freio {size} não chega a {speed}. Informe o torque medido em rotação.",
    "The correction table of brake {size} does not reach {speed}. Give its torque measured at speed.",
  ],
  slowerThanTable: [
    "{speed} está abaixo da tabela de correção do freio; foi usada a coluna de 750 rpm, a favor da segurança.",
    "{speed} is below the brake’s correction table; its column for 750 rpm was used, which is on the safe side.",
  ],
  stopsTooSoon: [
    "O tempo de frenagem deve ser maior que metade do tempo de resposta do freio.",
    "The stopping time must exceed half of the brake’s response time.",
  ],
  powerAdvice: [
    "Use um motor mais potente, ou equilibre melhor o contrapeso.",
    "Use a stronger motor, or balance the counterweight better.",
  ],
  brakeAdvice: [
    "Use um freio mais forte, ou equilibre melhor o contrapeso.",
    "Use a stronger brake, or balance the counterweight better.",
  ],
  weakerThanMotor: [
    "O fabricante recomenda um freio com ao menos o torque nominal do motor.",
    "The maker recommends a brake of at least the motor’s rated torque.",
  ],
  airGapAdvice: ["Regule o entreferro e examine as lonas.", "Adjust the air gap and examine the linings."],
  noRopes: [
    "O peso dos cabos não entra no desequilíbrio. Em percursos longos sem compensação, informe-o.",
    "The ropes’ weight is left out of the imbalance. Give it for a long travel without compensation.",
  ],
  steadyPower: [
    "A potência é a de regime, sem a aceleração.",
    "The power is that of steady running, without acceleration.",
  ],
  gearRatio: [
    "A redução é a que dá a velocidade nominal com este motor e esta polia.",
    "The gear ratio is the one that gives the rated speed with this motor and sheave.",
  ],
  noGearLosses: [
    "Na frenagem não se conta com a ajuda das perdas do redutor.",
    "No credit is taken for gear losses when braking.",
  ],
  proposal: ["Menor motofreio do catálogo que atende", "Smallest brake motor of the catalogue that passes"],
  noProposal: [
    "Nenhum motofreio do catálogo atende a este elevador.",
    "No brake motor of the catalogue suits this elevator.",
  ],
});

export const motorText = texts({
  item: ["Item", "Item"],
  shaftHeight: ["Altura do eixo", "Shaft height"],
  feet: ["Furação dos pés", "Foot holes"],
  feetSpacing: ["A = {A}, B = {B}, C = {C}", "A = {A}, B = {B}, C = {C}"],
  holes: ["Fixação", "Fixing"],
  holeAndBolt: ["Furos de {K}, parafusos {bolt}", "Holes of {K}, {bolt} bolts"],
  airGap: ["Entreferro", "Air gap"],
  gapRange: ["De {least} a {most}; regular ao chegar a {worn}", "{least} to {most}; adjust on reaching {worn}"],
  rectifier: ["Ponte retificadora", "Rectifier"],
  rectifierWiring: [
    "{volts}, entre U1/T1 e {lead}. Com inversor, use fonte independente.",
    "{volts}, between U1/T1 and {lead}. With an inverter, use a separate supply.",
  ],
  cooling: ["Ventilação mínima", "Least ventilation"],
  noCooling: ["Sem ventilação", "None"],
  selfCooled: ["Autoventilado", "Self-ventilated"],
  forcedCooling: ["Forçada", "Forced"],
  forcedAndLimited: [
    "Forçada, com limite de carga e de frenagens por hora",
    "Forced, with limits on load and on stops per hour",
  ],
  notInTables: ["Fora das tabelas; consulte o fabricante", "Not in the tables; ask the maker"],
  give: ["Informe: {label}", "Give: {label}"],
});

export const machineLabels = {
  steps: texts({
    ropeImbalance: ["Desequilíbrio dos cabos", "Imbalance of the ropes"],
    imbalance: ["Maior desequilíbrio", "Larger imbalance"],
    requiredPower: ["Potência necessária", "Required power"],
    sheaveTorque: ["Torque na polia", "Torque on the sheave"],
    ratio: ["Redução", "Gear ratio"],
    loadTorque: ["Torque de carga no motor", "Load torque at the motor"],
    totalInertia: ["Inércia total no motor", "Total inertia at the motor"],
    safetyFactor: ["Fator de segurança", "Safety factor"],
    stoppingTime: ["Tempo de frenagem", "Stopping time"],
    requiredBrakeTorque: ["Torque de frenagem necessário", "Required brake torque"],
    brakeDerating: ["Parte do torque que resta em rotação", "Share of the torque left at speed"],
    availableBrakeTorque: ["Torque do freio em rotação", "Brake torque at speed"],
    overloadImbalance: ["Desequilíbrio com 125 % da carga", "Imbalance at 125 % load"],
    holdingTorque: ["Torque de retenção", "Holding torque"],
    motorTorque: ["Torque nominal do motor", "Motor’s rated torque"],
  }),
  checks: texts({
    power: ["Potência do motor", "Motor power"],
    brakeTorque: ["Torque de frenagem", "Brake torque"],
    holding: ["Retenção de 125 % da carga", "Holding 125 % of the load"],
    brakeAgainstMotor: ["Freio frente ao torque do motor", "Brake against the motor’s torque"],
    airGap: ["Entreferro do freio", "Brake air gap"],
  }),
};
