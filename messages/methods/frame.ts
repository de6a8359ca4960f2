import { texts } from "../text";

export const shapeText = texts({
  "square-tube": ["Tubo quadrado", "Square tube"],
  "rectangular-tube": ["Tubo retangular", "Rectangular tube"],
  "round-tube": ["Tubo redondo", "Round tube"],
  "square-bar": ["Barra quadrada", "Square bar"],
  "rectangular-bar": ["Barra retangular", "Rectangular bar"],
  "round-bar": ["Barra redonda", "Round bar"],
  custom: ["Outra seção", "Custom section"],
});

export const sectionText = texts({
  section: ["Seção", "Section"],
  side: ["Lado", "Side"],
  wall: ["Parede", "Wall"],
  diameter: ["Diâmetro externo", "Outer diameter"],
  width: ["Largura", "Width"],
  height: ["Altura", "Height"],
  roll: ["Giro da seção", "Roll"],
  rollHint: [
    "Sem giro, a altura fica em pé; em colunas, ao longo de x.",
    "Unrolled, the height is upright; in columns, along x.",
  ],
  area: ["Área", "Area"],
  inertiaY: ["Inércia, flexão na altura", "Inertia, bending along the height"],
  inertiaZ: ["Inércia, flexão na largura", "Inertia, bending along the width"],
  torsionConstant: ["Constante de torção", "Torsion constant"],
  modulusY: ["Módulo resistente, na altura", "Section modulus, along the height"],
  modulusZ: ["Módulo resistente, na largura", "Section modulus, along the width"],
  torsionModulus: ["Módulo resistente à torção", "Torsional modulus"],
  wallTooThick: [
    "A parede deve ser menor que metade da menor dimensão externa.",
    "The wall must be less than half the smallest outer size.",
  ],
});

export const supportText = texts({
  fixed: ["Engaste", "Fixed"],
  pinned: ["Rótula", "Pinned"],
  "slides-x": ["Desliza em x", "Slides along x"],
  "slides-y": ["Desliza em y", "Slides along y"],
  "slides-z": ["Desliza em z", "Slides along z"],
  "holds-x": ["Segura só em x", "Holds x only"],
  "holds-y": ["Segura só em y", "Holds y only"],
  "holds-z": ["Segura só em z", "Holds z only"],
});

export const frameText = texts({
  title: ["Pórtico espacial", "Space frame"],
  summary: [
    "Deslocamentos, reações, tensões, modos e resposta harmônica de uma estrutura de barras, com comparação de perfis.",
    "Displacements, reactions, stresses, modes and harmonic response of a frame of beams, with sections compared.",
  ],
  source: ["Elementos finitos de viga de Euler–Bernoulli", "Euler–Bernoulli beam finite elements"],
  material: ["Material", "Material"],
  youngsModulus: ["Módulo de elasticidade", "Young’s modulus"],
  poissonRatio: ["Coeficiente de Poisson", "Poisson’s ratio"],
  density: ["Massa específica", "Density"],
  yieldStrength: ["Limite de escoamento", "Yield strength"],
  name: ["Nome", "Name"],
  nodes: ["Nós", "Nodes"],
  node: ["Nó", "Node"],
  members: ["Barras", "Members"],
  member: ["Barra", "Member"],
  membersHint: [
    "Deixe a seção em branco, ou dê o nome de uma das seções adicionais.",
    "Leave the section blank, or name one of the further sections.",
  ],
  from: ["Do nó", "From node"],
  to: ["Ao nó", "To node"],
  sections: ["Seções adicionais", "Further sections"],
  supports: ["Apoios", "Supports"],
  support: ["Apoio", "Support"],
  loads: ["Cargas nos nós", "Loads on nodes"],
  load: ["Carga", "Load"],
  distributedLoads: ["Cargas distribuídas", "Distributed loads"],
  distributedLoad: ["Carga distribuída", "Distributed load"],
  force: ["Força", "Force"],
  moment: ["Momento", "Moment"],
  selfWeight: ["Incluir o peso próprio", "Include self-weight"],
  vertical: ["Eixo para cima", "Upward axis"],
  modes: ["Número de modos", "Number of modes"],
  safetyFactor: ["Fator de segurança", "Safety factor"],
  allowedDisplacement: ["Deslocamento admissível", "Allowed displacement"],
  harmonic: ["Resposta harmônica", "Harmonic response"],
  excitation: ["Frequência de trabalho", "Working frequency"],
  damping: ["Amortecimento", "Damping ratio"],
  alternatives: ["Seções a comparar", "Sections to compare"],
  alternativesHint: ["Cada uma toma o lugar da seção principal.", "Each takes the place of the main section."],
  unknownNode: ["Não existe o nó “{name}”.", "There is no node “{name}”."],
  unknownSection: ["Não existe a seção adicional “{name}”.", "There is no further section “{name}”."],
  unknownMember: ["Nenhuma barra liga “{first}” a “{second}”.", "No member joins “{first}” to “{second}”."],
  noLength: ["“{first}” e “{second}” estão no mesmo ponto.", "“{first}” and “{second}” are at the same point."],
  repeatedMember: [
    "Outra barra já liga “{first}” a “{second}”.",
    "Another member already joins “{first}” to “{second}”.",
  ],
  looseNode: [
    "Nenhuma barra chega ao nó “{name}”. Ligue-o ou remova-o.",
    "No member reaches node “{name}”. Join it or remove it.",
  ],
  emptyLoad: ["Informe uma força ou um momento.", "Give a force or a moment."],
  freeToMove: [
    "A estrutura é um mecanismo: o nó “{name}” pode se mover livremente na direção {axis}. Acrescente ou engaste um apoio.",
    "The frame is a mechanism: node “{name}” is free to move along {axis}. Add a support, or fix one.",
  ],
  freeToTurn: [
    "A estrutura é um mecanismo: o nó “{name}” pode girar livremente em torno de {axis}. Engaste um apoio, ou acrescente um fora dessa linha.",
    "The frame is a mechanism: node “{name}” is free to turn about {axis}. Fix a support, or add one off that line.",
  ],
  tooEntangled: [
    "A estrutura tem ligações demais para ser resolvida. Divida-a ou simplifique-a.",
    "The frame has too many connections to be solved. Split or simplify it.",
  ],
  illConditioned: [
    "O arredondamento estragaria o resultado. Procure barras muito curtas, um vão dividido em milhares de barras ou unidades trocadas.",
    "Rounding would spoil the result. Look for very short members, a span cut into thousands of members, or mistaken units.",
  ],
  modesNeeded: ["A resposta harmônica precisa de ao menos um modo.", "The harmonic response needs at least one mode."],
  moreModes: [
    "A frequência de trabalho passa do último modo calculado. Peça mais modos.",
    "The working frequency is above the last mode computed. Ask for more modes.",
  ],
  roughModes: [
    "Há muitas frequências próximas: estas podem errar em {error}.",
    "Many frequencies lie close together: these may be off by {error}.",
  ],
  inMember: ["Barra {first}–{second}", "Member {first}–{second}"],
  massNote: ["Soma das barras", "Sum of the members"],
  modesNote: ["Método de Lanczos, massa consistente", "Lanczos method, consistent mass"],
  harmonicNote: [
    "No nó da força; superposição modal com correção estática",
    "At the loaded node; modal superposition with static correction",
  ],
  noYield: [
    "Tensão e flambagem não foram verificadas: informe o limite de escoamento.",
    "Stress and buckling were not checked: give the yield strength.",
  ],
  strongerAdvice: [
    "Use uma seção maior, encurte o vão ou acrescente um apoio.",
    "Use a larger section, shorten the span or add a support.",
  ],
  unloaded: [
    "Não há cargas nem peso próprio, e por isso a resistência e a rigidez não foram verificadas.",
    "There is no load or self-weight, so strength and stiffness were not checked.",
  ],
  combinedAdvice: [
    "A compressão amplia a flexão, e a margem pode ficar abaixo da pedida. Use uma seção maior, trave as barras comprimidas ou verifique pela norma de estruturas.",
    "Compression amplifies the bending, so the margin may be less than required. Use a larger section, brace the compressed members, or check to the structural standard.",
  ],
  lateralAdvice: [
    "Não verificada: esta seção alta e estreita pode tombar de lado. Use um tubo ou verifique pela norma de estruturas.",
    "Not checked: this deep, narrow section may tip over sideways. Use a tube, or check to the structural standard.",
  ],
  wallAdvice: [
    "Não verificada: esta parede é fina a ponto de poder flambar. Engrosse-a ou verifique pela norma de estruturas.",
    "Not checked: this wall is thin enough that it may buckle. Thicken it, or check to the structural standard.",
  ],
  harmonicAssumption: [
    "Os picos são estimados com a força harmônica aplicada como estática, vezes a maior amplificação entre os modos. A flambagem considera só as cargas estáticas.",
    "The peaks are estimated with the harmonic force applied as a static one, times the largest amplification of any mode. Buckling takes only the static loads.",
  ],
  bucklingAdvice: [
    "Use uma seção maior ou trave as barras comprimidas.",
    "Use a larger section, or brace the compressed members.",
  ],
  resonanceAdvice: [
    "Mude a rigidez, a massa ou a frequência de trabalho.",
    "Change the stiffness, the mass or the working frequency.",
  ],
  sketch: ["Estrutura, apoios e cargas nos nós", "Frame, supports and loads at the nodes"],
  deformedDrawing: [
    "Estrutura e deformada (deslocamentos × {scale})",
    "Frame and deformed shape (displacements × {scale})",
  ],
  modeDrawing: ["Modo {number}: {frequency}", "Mode {number}: {frequency}"],
  partDrawn: ["{title}: as primeiras {count} barras", "{title}: the first {count} members"],
  largestRows: ["{title}: os {count} maiores de {total}", "{title}: the largest {count} of {total}"],
  displacements: ["Deslocamentos dos nós", "Displacements of the nodes"],
  along: ["Em {axis}", "Along {axis}"],
  total: ["Total", "Total"],
  reactions: ["Reações de apoio", "Reactions"],
  forceAlong: ["Força {axis}", "Force {axis}"],
  momentAbout: ["Momento {axis}", "Moment {axis}"],
  memberForces: ["Esforços máximos nas barras", "Largest forces in the members"],
  axial: ["Normal (tração +)", "Axial (tension +)"],
  shear: ["Cortante", "Shear"],
  bending: ["Fletor", "Bending"],
  torsion: ["Torçor", "Torsion"],
  stress: ["Tensão", "Stress"],
  frequencies: ["Frequências naturais", "Natural frequencies"],
  mode: ["Modo", "Mode"],
  frequency: ["Frequência", "Frequency"],
  amplitude: ["Amplitude", "Amplitude"],
  comparison: ["Comparação de seções", "Sections compared"],
  linear: [
    "Material elástico, deslocamentos pequenos e ligações rígidas. As barras são esbeltas (sem deformação por cortante) e só se ligam nos nós de suas pontas.",
    "Elastic material, small displacements and rigid joints. Members are slender (no shear deformation) and join only at their end nodes.",
  ],
  stressAssumption: [
    "Tensões nominais de von Mises sob as cargas estáticas, com cantos vivos; sem concentração em soldas ou furos, e sem fadiga.",
    "Nominal von Mises stresses under the static loads, with sharp corners; no concentration at welds or holes, and no fatigue.",
  ],
  stability: [
    "A flambagem é a elástica por flexão, de barras retas. Imperfeições, flambagem inelástica, local e lateral com torção pedem a verificação da norma de estruturas.",
    "Buckling is elastic and flexural, of straight members. Imperfections, and inelastic, local and lateral-torsional buckling need the structural standard’s check.",
  ],
  bucklingNote: [
    "Análise linear, sem contar o efeito favorável da tração",
    "Linear analysis, with no credit for tension",
  ],
  massAssumption: [
    "Os modos contam só a massa das barras, não a do que elas carregam.",
    "The modes count only the members’ own mass, not that of what they carry.",
  ],
});

const { area, inertiaY, inertiaZ, torsionConstant, modulusY, modulusZ, torsionModulus } = sectionText;

export const frameLabels = {
  steps: {
    ...{ area, inertiaY, inertiaZ, torsionConstant, modulusY, modulusZ, torsionModulus },
    ...texts({
      mass: ["Massa", "Mass"],
      maximumDisplacement: ["Maior deslocamento", "Largest displacement"],
      maximumStress: ["Maior tensão", "Largest stress"],
      allowedStress: ["Tensão admissível", "Allowed stress"],
      bucklingFactor: ["Fator de carga na flambagem elástica", "Load factor at elastic buckling"],
      combinedFactor: [
        "Fator de carga com escoamento e flambagem (Rankine)",
        "Load factor for yield and buckling (Rankine)",
      ],
      amplification: ["Amplificação dinâmica", "Dynamic amplification"],
      peakStress: ["Pico de tensão com a força harmônica", "Peak stress with the harmonic force"],
      peakDisplacement: ["Pico de deslocamento com a força harmônica", "Peak displacement with the harmonic force"],
      fundamental: ["Primeira frequência", "First frequency"],
      amplitude: ["Amplitude na frequência de trabalho", "Amplitude at the working frequency"],
      separation: ["Afastamento da frequência natural mais próxima", "Distance from the nearest natural frequency"],
    }),
  },
  checks: texts({
    stress: ["Tensão", "Stress"],
    displacement: ["Deslocamento", "Displacement"],
    buckling: ["Flambagem elástica", "Elastic buckling"],
    combined: ["Escoamento e flambagem combinados", "Yield and buckling combined"],
    lateralBuckling: ["Flambagem lateral com torção", "Lateral-torsional buckling"],
    wallBuckling: ["Flambagem local da parede", "Local buckling of the wall"],
    peakStress: ["Tensão com a força harmônica", "Stress with the harmonic force"],
    peakDisplacement: ["Deslocamento com a força harmônica", "Displacement with the harmonic force"],
    resonance: ["Afastamento da ressonância", "Distance from resonance"],
  }),
};
