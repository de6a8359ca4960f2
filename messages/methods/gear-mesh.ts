import { texts } from "../text";

export const gearText = texts({ pinion: ["Pinhão", "Pinion"], gear: ["Coroa", "Gear"] });

export const crackStartText = texts({
  involute: ["No início da evolvente", "At the start of the involute"],
  fillet: ["No meio do adoçamento", "In the middle of the fillet"],
  root: ["No círculo de pé", "On the root circle"],
});

export const partText = texts({
  bending: ["Flexão", "Bending"],
  shear: ["Cisalhamento", "Shear"],
  compression: ["Compressão", "Compression"],
  body: ["Corpo da engrenagem", "Gear body"],
  contact: ["Contato de Hertz", "Hertz contact"],
  total: ["Total", "Total"],
});

export const meshText = texts({
  title: ["Rigidez de engrenamento", "Gear mesh stiffness"],
  summary: [
    "Rigidez de um par de dentes retos ao longo de uma volta, íntegro ou com trinca no pé, pelo método da energia potencial.",
    "Stiffness of a spur pair over a turn, sound or with a root crack, by the potential energy method.",
  ],
  teeth: ["Números de dentes", "Numbers of teeth"],
  teethOfGear: ["Dentes da engrenagem", "Teeth of gear"],
  pinionFirst: ["Primeiro o pinhão (motor), depois a coroa.", "First the pinion (driving), then the gear."],
  module: ["Módulo", "Module"],
  pressureAngle: ["Ângulo de pressão", "Pressure angle"],
  faceWidth: ["Largura da face", "Face width"],
  youngsModulus: ["Módulo de elasticidade", "Young's modulus"],
  poissonRatio: ["Coeficiente de Poisson", "Poisson's ratio"],
  bores: ["Diâmetros dos furos", "Bore diameters"],
  bore: ["Furo da engrenagem", "Bore of gear"],
  crack: ["Trinca", "Crack"],
  crackedGear: ["Engrenagem trincada", "Cracked gear"],
  depth: ["Profundidade", "Depth"],
  crackAngle: ["Ângulo", "Angle"],
  crackAngleHint: [
    "Com a linha de centro do dente: a 90° a trinca segue reta através dele.",
    "To the tooth's centre line: at 90° the crack runs straight across it.",
  ],
  crackStart: ["Início", "Start"],
  crackedTeeth: ["Dentes trincados", "Cracked teeth"],
  crackedTeethHint: [
    "Numerados a partir de 1, na ordem em que engrenam.",
    "Numbered from 1, in the order in which they mesh.",
  ],
  toothNumber: ["Dente trincado", "Cracked tooth"],

  interference: [
    "Este par não engrena: o topo dos dentes da engrenagem maior passa do círculo de base da menor (interferência). Aumente os dentes da menor ou o ângulo de pressão.",
    "This pair cannot mesh: the larger gear's tips reach past the smaller one's base circle (interference). Give the smaller gear more teeth, or raise the pressure angle.",
  ],
  losesContact: [
    "Este par não engrena: a razão de contato é {ratio}, e um par de dentes se solta antes que o seguinte encoste. Aumente os números de dentes.",
    "This pair cannot mesh: the contact ratio is {ratio}, so one pair of teeth lets go before the next one touches. Use more teeth.",
  ],
  pointed: [
    "{gear}: os flancos se encontram antes do topo do dente. Aumente os dentes ou reduza o ângulo de pressão.",
    "{gear}: the flanks meet below the tooth's tip. Use more teeth or a smaller pressure angle.",
  ],
  boreTooLarge: [
    "O furo deve ser menor que o diâmetro de pé, {root}.",
    "The bore must be smaller than the root diameter, {root}.",
  ],
  undercut: [
    "{gear}: com tão poucos dentes a ferramenta adelgaça o pé do dente (recorte). O cálculo usa o perfil recortado; com correção de perfil o dente seria outro.",
    "{gear}: with so few teeth the cutter undercuts the root. The undercut profile was used; a profile shift would give another tooth.",
  ],
  ratioOutsideFit: [
    "{gear}: o diâmetro de pé é {ratio} vezes o furo, e a fórmula do corpo vale de 1,7 a 7. Foi usado o limite mais próximo.",
    "{gear}: the root diameter is {ratio} times the bore, and the gear body's formula holds from 1.7 to 7. The nearer limit was used.",
  ],
  angleOutsideFit: [
    "{gear}: o meio ângulo do dente no pé é {angle} rad, e a fórmula do corpo vale de 0,01 a 0,12 rad. A parcela do corpo é menos certa.",
    "{gear}: the tooth's half angle at the root is {angle} rad, and the gear body's formula holds from 0.01 to 0.12 rad. The body's part is less certain.",
  ],
  noSuchTooth: ["Esta engrenagem tem só {teeth} dentes.", "This gear has only {teeth} teeth."],
  severed: [
    "Com este ângulo e início, a trinca atravessa o dente aos {limit}. Informe uma profundidade menor.",
    "At this angle and start, the crack goes through the tooth at {limit}. Give a smaller depth.",
  ],
  reachesBore: [
    "A trinca chega ao furo da engrenagem. Reduza a profundidade ou aumente o ângulo.",
    "The crack reaches the gear's bore. Give a smaller depth or a larger angle.",
  ],
  pastCentre: [
    "A trinca passa da linha de centro do dente, onde o modelo de viga é só uma indicação.",
    "The crack is past the tooth's centre line, where the beam model is only a guide.",
  ],
  carriesNothing: [
    "A trinca é tão funda que, no modelo, o dente não suporta carga perto do topo: ali a rigidez do par é zero. O valor é só uma indicação.",
    "The crack is so deep that, in the model, the tooth carries no load near its tip: there the pair's stiffness is zero. The figure is only a guide.",
  ],
  contactRatioAdvice: [
    "Com menos de 1,2, pequenos erros de fabricação ou montagem interrompem o contato. Use mais dentes ou um ângulo de pressão menor.",
    "Below 1.2, small errors of making or mounting break the contact. Use more teeth or a smaller pressure angle.",
  ],

  geometrySource: ["Geometria da evolvente", "Involute geometry"],
  energySource: ["Energia potencial (Ma et al. 2014)", "Potential energy (Ma et al. 2014)"],
  trimmedPath: [
    "Entre os pontos em que o recorte deixa evolvente",
    "Between the points where the undercut leaves an involute",
  ],
  atMidPath: ["Os dois dentes, no meio do percurso de contato", "Both teeth, halfway along the path of contact"],
  ofSoundMesh: ["Soma dos pares em contato, sem trinca", "Sum of the pairs in contact, without a crack"],
  ofCrackedTurn: ["Em uma volta da engrenagem trincada", "Over a turn of the cracked gear"],
  dropNote: ["Maior valor de 1 − trincado/íntegro em uma volta", "The greatest 1 − cracked/sound over a turn"],

  standardTeeth: [
    "Dentes retos externos de altura normal (adendo 1, folga 0,25), sem correção de perfil, alívio de topo, erros ou atrito, na distância entre centros nominal.",
    "External spur teeth of full depth (addendum 1, clearance 0.25), with no profile shift, tip relief, errors or friction, at the nominal centre distance.",
  ],
  pairsAdd: [
    "Os pares em contato somam-se como molas independentes, cada um com seu corpo de engrenagem; isso superestima a rigidez com dois pares.",
    "Pairs in contact add up as independent springs, each with its own gear body; this overstates the stiffness with two pairs.",
  ],
  crackModel: [
    "A trinca é reta e ocupa toda a largura da face. Da altura de sua ponta para cima, a seção termina na paralela à linha de centro que passa pela ponta. Flexão e cisalhamento enfraquecem; compressão e corpo, não.",
    "The crack is straight and spans the face. From its tip's height up, the section ends at the line through the tip parallel to the centre line. Bending and shear weaken; compression and the body do not.",
  ],
  mirroredCrack: [
    "Na linha de centro a trinca se desvia e sobe, espelhada, para o outro flanco. Onde o dente é mais fino que a parte cortada, não resta seção e uma carga ali não é suportada.",
    "At the centre line the crack turns and climbs, mirrored, toward the other flank. Where the tooth is thinner than the part cut off, no section is left and a load there is not carried.",
  ],

  toothDrawing: ["{gear}: dente e carga, em escala", "{gear}: tooth and load, to scale"],
  crackLabel: ["Trinca de {depth}", "Crack of {depth}"],
  load: ["Carga", "Load"],
  turnPlot: ["Rigidez de engrenamento em uma volta", "Mesh stiffness over a turn"],
  pairsPlot: ["Os pares em contato, de perto", "The pairs in contact, close up"],
  partsPlot: ["Cada parcela e o total em uma volta", "Each part and the total over a turn"],
  rotation: ["{gear}: ângulo de giro", "{gear}: angle turned"],
  stiffness: ["Rigidez", "Stiffness"],
  sound: ["Sem trinca", "Sound"],
  cracked: ["Com trinca", "Cracked"],
  soundPair: ["Um par íntegro", "One sound pair"],
  crackedPair: ["O par com o dente trincado", "The pair with the cracked tooth"],
});

export const meshLabels = {
  steps: texts({
    centreDistance: ["Distância entre centros", "Centre distance"],
    baseRadius: ["Raio de base", "Base radius"],
    tipRadius: ["Raio de topo", "Tip radius"],
    basePitch: ["Passo de base", "Base pitch"],
    pathOfContact: ["Percurso de contato", "Path of contact"],
    contactRatio: ["Razão de contato", "Contact ratio"],
    bending: ["Rigidez à flexão", "Bending stiffness"],
    shear: ["Rigidez ao cisalhamento", "Shear stiffness"],
    compression: ["Rigidez à compressão", "Compression stiffness"],
    body: ["Rigidez dos corpos", "Stiffness of the bodies"],
    contact: ["Rigidez de contato de Hertz", "Hertz contact stiffness"],
    total: ["Rigidez de um par", "Stiffness of one pair"],
    minimum: ["Rigidez mínima", "Least stiffness"],
    maximum: ["Rigidez máxima", "Greatest stiffness"],
    mean: ["Rigidez média", "Mean stiffness"],
    severingDepth: ["Profundidade que separa o dente", "Depth that severs the tooth"],
    crackShare: ["Parte da espessura já cortada", "Share of the thickness cut"],
    largestDrop: ["Maior queda de rigidez", "Largest drop in stiffness"],
  }),
  checks: texts({ contactRatio: ["Razão de contato", "Contact ratio"] }),
};
