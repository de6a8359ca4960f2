import { texts } from "../text";

export const filletText = texts({
  title: ["Solda de filete", "Fillet weld"],
  summary: [
    "Resistência estática de um filete sob força, flexão e torção, e a perna mínima.",
    "Static strength of a fillet under force, bending and torsion, and the least leg.",
  ],
  allowables: ["Tensões admissíveis usuais em estruturas de aço", "Allowable stresses usual in steel structures"],
  pattern: ["Cordão", "Weld"],
  rectangle: ["Em volta de um retângulo", "All round a rectangle"],
  twoSides: ["Nos dois lados, ao longo da altura", "On both sides, along the height"],
  circle: ["Em volta de um círculo", "All round a circle"],
  width: ["Largura (x)", "Width (x)"],
  height: ["Altura (y)", "Height (y)"],
  diameter: ["Diâmetro", "Diameter"],
  leg: ["Perna", "Leg"],
  thickness: ["Espessura da peça", "Part’s thickness"],
  thicknessHint: ["A mais fina; metade, se soldada nas duas faces.", "The thinnest; half, if welded on both faces."],
  electrodeStrength: ["Resistência do eletrodo", "Electrode’s strength"],
  yieldStrength: ["Escoamento do metal-base", "Base metal’s yield"],
  axial: ["Força normal", "Axial force"],
  shear: ["Força cortante", "Shear force"],
  momentX: ["Momento em torno de x", "Moment about x"],
  momentY: ["Momento em torno de y", "Moment about y"],
  torque: ["Torque", "Torque"],
  weldShare: ["Fração admissível na solda", "Allowed share, weld"],
  baseShare: ["Fração admissível na base", "Allowed share, base"],
  unloaded: ["Informe ao menos uma força ou um momento.", "Give at least one force or moment."],
  legAdvice: [
    "Use uma perna de ao menos {leg}, ou um cordão mais longo.",
    "Use a leg of at least {leg}, or a longer weld.",
  ],
  baseAdvice: [
    "Aumente a menor entre a perna e a espessura, ou alongue o cordão.",
    "Raise the lesser of the leg and the thickness, or lengthen the weld.",
  ],
  drawing: ["Junta vista de frente, com filete de {leg}", "The joint seen end on, with a {leg} fillet"],
  asLine: [
    "Filete de pernas iguais tratado como linha. Os piores valores de cada esforço são somados no mesmo ponto, e a resultante é tomada como cisalhamento.",
    "An equal-leg fillet treated as a line. The worst of each load is added at one point, and the resultant is taken as shear.",
  ],
  staticOnly: [
    "Carga estática, sobre um apoio rígido. Fadiga, flexão local da parede de um tubo e os tamanhos mínimos de norma não são verificados.",
    "Static load, on a rigid support. Fatigue, local bending of a tube’s wall and a standard’s least sizes are not checked.",
  ],
});

export const filletLabels = {
  steps: texts({
    length: ["Comprimento do cordão", "Length of weld"],
    inertiaX: ["Inércia da linha em torno de x", "Line’s inertia about x"],
    inertiaY: ["Inércia da linha em torno de y", "Line’s inertia about y"],
    reach: ["Distância ao ponto mais afastado", "Distance to the farthest point"],
    normalFlow: ["Força por comprimento, normal à junta", "Force per length, normal to the joint"],
    shearFlow: ["Força por comprimento, no plano da junta", "Force per length, in the joint’s plane"],
    flow: ["Força resultante por comprimento", "Resultant force per length"],
    throatStress: ["Tensão na garganta", "Stress in the throat"],
    baseStress: ["Tensão no metal-base", "Stress in the base metal"],
    allowedThroatStress: ["Tensão admissível na garganta", "Allowed stress in the throat"],
    allowedBaseStress: ["Tensão admissível no metal-base", "Allowed stress in the base metal"],
    minimumLeg: ["Perna mínima", "Least leg"],
  }),
  checks: texts({ throat: ["Garganta da solda", "Throat of the weld"], base: ["Metal-base", "Base metal"] }),
};

export const processText = texts({
  title: ["Parâmetros de soldagem MIG/MAG", "MIG/MAG welding data"],
  summary: [
    "Corrente média, gota, taxa de deposição e aporte térmico, com ou sem pulsação.",
    "Mean current, drop, deposition rate and heat input, pulsed or not.",
  ],
  current: ["Corrente", "Current"],
  currentHint: ["Com pulsação, a de base.", "When pulsed, the background one."],
  voltage: ["Tensão média do arco", "Mean arc voltage"],
  wireDiameter: ["Diâmetro do arame", "Wire diameter"],
  wireSpeed: ["Velocidade do arame", "Wire feed speed"],
  travelSpeed: ["Velocidade de soldagem", "Travel speed"],
  density: ["Massa específica do arame", "Wire’s density"],
  thermalEfficiency: ["Rendimento térmico", "Thermal efficiency"],
  pulse: ["Pulsação", "Pulse"],
  peakCurrent: ["Corrente de pico", "Peak current"],
  peakTime: ["Tempo de pico", "Peak time"],
  baseTime: ["Tempo de base", "Background time"],
  time: ["Tempo", "Time"],
  lowPeak: [
    "A corrente de pico não passa da de base. Confira as duas.",
    "The peak current is not above the background one. Check both.",
  ],
  rangeAdvice: [
    "Fora do usual no processo. Confira o valor e faça um corpo de prova.",
    "Outside what is usual for the process. Check the value, and weld a test piece.",
  ],
  oneDrop: [
    "Uma gota por pulso. Com pulsação, o aporte térmico real é maior que o dado pelas médias de tensão e corrente.",
    "One drop per pulse. When pulsed, the true heat input is higher than the means of voltage and current give.",
  ],
  noSpatter: [
    "Todo o arame vai para um filete de face plana. O rendimento térmico sugerido (80 %) não foi conferido com norma. Esta folha não qualifica um procedimento.",
    "All the wire goes into a flat-faced fillet. The suggested thermal efficiency (80 %) was not checked against a standard. This sheet does not qualify a procedure.",
  ],
});

export const processLabels = {
  steps: texts({
    wireArea: ["Seção do arame", "Wire’s cross-section"],
    meanCurrent: ["Corrente média", "Mean current"],
    frequency: ["Frequência de pulsação", "Pulse frequency"],
    detachment: ["Parâmetro de destacamento", "Detachment parameter"],
    dropVolume: ["Volume da gota", "Drop volume"],
    dropDiameter: ["Diâmetro da gota", "Drop diameter"],
    depositionRate: ["Taxa de deposição", "Deposition rate"],
    filletLeg: ["Perna do filete em um passe", "Fillet leg in one pass"],
    heatInput: ["Aporte térmico", "Heat input"],
  }),
  checks: texts({
    current: ["Corrente de 60 a 500 A", "Current from 60 to 500 A"],
    wire: ["Arame de 0,5 a 1,6 mm", "Wire from 0.5 to 1.6 mm"],
    deposition: ["Deposição de 1 a 15 kg/h", "Deposition from 1 to 15 kg/h"],
  }),
};
