import { texts } from "./text";

export const sectionText = texts({
  machineRoom: ["Casa de máquinas", "Machine room"],
  shaft: ["Caixa e cabos", "Shaft and ropes"],
  car: ["Cabina", "Car"],
  doors: ["Portas", "Doors"],
  pit: ["Poço", "Pit"],
  safetyDevices: ["Dispositivos de segurança", "Safety devices"],
  accessibility: ["Acessibilidade", "Accessibility"],
});

/** Stored inspections name these items, so an id is never reused for another question. */
export const itemText = {
  machineRoom: texts({
    roomAccess: ["Acesso seguro, trancado e sinalizado", "Access is safe, locked and signposted"],
    roomCondition: [
      "Iluminação, ventilação e limpeza; nada estranho ao elevador",
      "Lighting, ventilation and cleanliness; nothing foreign to the elevator",
    ],
    mainSwitch: ["Chave geral identificada e bloqueável; aterramento", "Main switch is marked and lockable; earthing"],
    controller: [
      "Quadro de comando fechado, sem contatos de segurança ponteados",
      "Controller is closed, with no safety contact bridged",
    ],
    machine: ["Máquina: fixação, óleo, ruído e folga do redutor", "Machine: fixings, oil, noise and gear backlash"],
    sheave: ["Polia de tração: desgaste dos canais e proteção", "Traction sheave: groove wear and guard"],
    brake: ["Freio: lonas, molas e parada com carga", "Brake: linings, springs and stopping under load"],
    airGap: ["Entreferro do freio", "Brake air gap"],
    rescue: ["Meios e instruções de resgate", "Means and instructions for rescue"],
  }),
  shaft: texts({
    enclosure: ["Fechamento e iluminação da caixa", "Shaft enclosure and lighting"],
    rails: ["Guias, suportes e corrediças", "Guide rails, brackets and shoes"],
    ropeDiameter: ["Diâmetro dos cabos de tração", "Diameter of the suspension ropes"],
    brokenWires: ["Arames rompidos nos cabos de tração", "Broken wires in the suspension ropes"],
    ropeCondition: [
      "Cabos: corrosão, torção, tensão por igual e fixações",
      "Ropes: corrosion, twist, even tension and terminations",
    ],
    counterweight: ["Contrapeso: armação e travamento dos pesos", "Counterweight: frame and restraint of its fillers"],
  }),
  car: texts({
    loadPlate: ["Placa de carga e lotação", "Plate with rated load and persons"],
    carLighting: ["Iluminação, luz de emergência e ventilação", "Lighting, emergency light and ventilation"],
    alarm: ["Alarme e intercomunicador", "Alarm and intercom"],
    carTop: [
      "Topo: botoeira de inspeção, botão de parada e guarda-corpo",
      "Car top: inspection control, stop switch and balustrade",
    ],
    apron: ["Avental sob a soleira", "Apron under the sill"],
    levelling: ["Nivelamento nos pavimentos", "Levelling at the landings"],
  }),
  doors: texts({
    locks: [
      "Trincos: nenhuma porta abre sem a cabina no pavimento",
      "Locks: no landing door opens without the car behind it",
    ],
    doorContacts: [
      "Contatos: o elevador não parte com porta aberta",
      "Contacts: the car does not start with a door open",
    ],
    reopening: ["Reabertura diante de obstáculo", "Doors reopen at an obstacle"],
    panels: ["Folhas, soleiras, folgas e fechamento automático", "Panels, sills, gaps and self-closing"],
    unlocking: [
      "Destravamento de emergência e avisos nos pavimentos",
      "Emergency unlocking, and notices at the landings",
    ],
  }),
  pit: texts({
    pitAccess: ["Escada, iluminação e botão de parada", "Ladder, lighting and stop switch"],
    pitCondition: ["Poço seco e limpo", "Pit is dry and clean"],
    buffers: ["Para-choques da cabina e do contrapeso", "Buffers of car and counterweight"],
    tensionPulley: [
      "Polia tensora do limitador e proteção do contrapeso",
      "Governor tension pulley and counterweight screen",
    ],
  }),
  safetyDevices: texts({
    governor: ["Limitador de velocidade: lacre, cabo e contato", "Overspeed governor: seal, rope and switch"],
    trippingSpeed: ["Velocidade de desarme do limitador", "Tripping speed of the governor"],
    safetyGear: ["Freio de segurança: atuação e contato", "Safety gear: engagement and switch"],
    finalLimits: ["Limitadores de percurso final", "Final limit switches"],
    overload: ["Detecção de sobrecarga", "Overload detection"],
  }),
  accessibility: texts({
    controls: ["Botoeiras ao alcance, com braile e relevo", "Controls within reach, in braille and relief"],
    signals: ["Sinais sonoros e visuais", "Audible and visible signals"],
    carFittings: ["Corrimão, espelho e piso antiderrapante", "Handrail, mirror and slip-resistant floor"],
    clearSpace: ["Porta e cabina comportam cadeira de rodas", "Door and car take a wheelchair"],
  }),
};

export const answerText = texts({
  conforming: ["Conforme", "Conforming"],
  correction: ["Corrigir", "Needs correction"],
  urgent: ["Urgente", "Urgent"],
  upgrade: ["Adequar à norma", "Needs upgrading"],
  notApplicable: ["Não se aplica", "Not applicable"],
});

export const ropeConstructionText = texts({ "6x19": ["6×19", "6×19"], "8x19": ["8×19", "8×19"] });

export const measurementText = texts({
  summary: ["Medição de uma inspeção.", "A measurement of an inspection."],
  ropeDiameter: ["Diâmetro do cabo", "Rope diameter"],
  leastDiameter: ["Menor diâmetro medido", "Least diameter measured"],
  thickerThanNew: [
    "É bem maior que o diâmetro nominal. Confira os dois valores.",
    "This is well above the nominal diameter. Check both values.",
  ],
  replaceRopes: ["Substitua o jogo de cabos.", "Replace the set of ropes."],
  brokenWires: ["Arames rompidos", "Broken wires"],
  construction: ["Construção", "Construction"],
  scattered: ["Rompidos em um passo", "Broken in one lay length"],
  inTwoStrands: ["Em uma ou duas pernas", "Within two strands"],
  adjacent: ["Lado a lado", "Side by side"],
  examineRopes: [
    "Examine os cabos a fundo; acima de {most} eles são descartados.",
    "Examine the ropes closely; above {most} they are discarded.",
  ],
  airGap: ["Entreferro", "Air gap"],
  largestGap: ["Máximo do fabricante", "Maker's maximum"],
  measuredGap: ["Maior valor medido", "Largest measured"],
  adjustGap: ["Regule o entreferro, ou troque as lonas.", "Adjust the air gap, or renew the linings."],
  trippingSpeed: ["Velocidade de desarme", "Tripping speed"],
  levelling: ["Nivelamento", "Levelling"],
  largestStep: ["Maior desnível", "Largest step"],
  adjustLevelling: ["Regule a parada nos pavimentos.", "Adjust the stopping at the landings."],
  measured: ["Medido", "Measured"],
  limit: ["Limite", "Limit"],
  year: ["Ano", "Year"],
  overTheYears: ["{title} ao longo dos anos", "{title} over the years"],
});

export const measurementLabels = {
  steps: texts({ discardDiameter: ["Diâmetro de descarte", "Discard diameter"] }),
  checks: texts({
    diameter: ["Diâmetro do cabo", "Rope diameter"],
    scattered: ["Arames rompidos em um passo", "Broken wires in one lay length"],
    inTwoStrands: ["Arames rompidos em uma ou duas pernas", "Broken wires within two strands"],
    adjacent: ["Arames rompidos lado a lado", "Broken wires side by side"],
    airGap: ["Entreferro do freio", "Brake air gap"],
    levelling: ["Desnível na parada", "Step at the landing"],
  }),
};

export const checklistText = texts({
  checklist: ["Lista de verificação", "Checklist"],
  hint: [
    "Salvar cria uma nova versão. Cada inspeção mantém a versão com que começou.",
    "Saving makes a new version. Each inspection keeps the version that it began with.",
  ],
  version: [
    "{number, plural, =0 {Lista padrão} other {Versão #}}",
    "{number, plural, =0 {Built-in list} other {Version #}}",
  ],
  item: ["Item", "Item"],
  measurement: ["Medição", "Measurement"],
  noMeasurement: ["Sem medição", "No measurement"],
  moveUp: ["Mover para cima", "Move up"],
  duplicateItem: ["Dois itens têm a mesma identificação.", "Two items have the same identity."],
});
