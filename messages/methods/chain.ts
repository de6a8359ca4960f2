import { texts } from "../text";

export const chainText = texts({
  title: ["Transmissão por corrente", "Roller-chain drive"],
  summary: [
    "Relação, rodas dentadas, número de elos, distância entre centros e força nos eixos.",
    "Ratio, sprockets, number of links, centre distance and the force on the shafts.",
  ],
  pitch: ["Passo", "Pitch"],
  centreDistance: ["Distância entre centros", "Centre distance"],
  teeth: ["Dentes", "Teeth"],
  driver: ["Roda motora", "Driving sprocket"],
  driven: ["Roda movida", "Driven sprocket"],
  driverName: ["Motora", "Driver"],
  drivenName: ["Movida", "Driven"],
  torque: ["Torque na motora", "Driver’s torque"],
  speed: ["Rotação da motora", "Driver’s speed"],
  efficiency: ["Rendimento", "Efficiency"],
  serviceFactor: ["Fator de serviço", "Service factor"],
  breakingForce: ["Carga de ruptura", "Breaking force"],
  safetyFactor: ["Fator de segurança", "Safety factor"],
  tooClose: [
    "As rodas se tocariam. Afaste-as ao menos {limit}.",
    "The sprockets would touch. Set them at least {limit} apart.",
  ],
  wrapAdvice: [
    "Afaste as rodas, reduza a relação ou use um esticador.",
    "Move the sprockets apart, lower the ratio or add an idler.",
  ],
  speedAdvice: [
    "Nesta velocidade a força centrífuga e os choques pesam, e não entram na resistência. Use um passo menor ou consulte o fabricante.",
    "At this speed centrifugal force and impact matter, and the strength check leaves them out. Use a smaller pitch, or ask the maker.",
  ],
  noBreakingForce: [
    "Não verificada: informe a carga de ruptura da corrente.",
    "Not checked: give the chain’s breaking force.",
  ],
  strengthAdvice: ["Use uma corrente mais forte ou rodas maiores.", "Use a stronger chain or larger sprockets."],
  slack: [
    "O ramo frouxo não puxa, e o peso e a força centrífuga da corrente são desprezados. O número de elos é par, para dispensar o elo de redução.",
    "The slack side does not pull, and the chain’s weight and centrifugal force are left out. The number of links is even, so no offset link is needed.",
  ],
  wear: [
    "Desgaste e fadiga não são verificados: confira a potência no catálogo. O fator de segurança sugerido (7) não foi conferido com norma.",
    "Wear and fatigue are not checked: look up the power in the catalogue. The suggested safety factor (7) was not checked against a standard.",
  ],
});

export const chainLabels = {
  steps: texts({
    ratio: ["Redução", "Reduction"],
    driverDiameter: ["Diâmetro primitivo da motora", "Driver’s pitch diameter"],
    drivenDiameter: ["Diâmetro primitivo da movida", "Driven pitch diameter"],
    exactLinks: ["Comprimento em passos", "Length in pitches"],
    links: ["Número de elos", "Number of links"],
    length: ["Comprimento da corrente", "Chain length"],
    freeLinks: ["Elos além de meia volta em cada roda", "Links beyond half a turn on each sprocket"],
    centreDistance: ["Distância entre centros com esses elos", "Centre distance with those links"],
    wrapAngle: ["Abraçamento da roda menor", "Wrap on the smaller sprocket"],
    chainSpeed: ["Velocidade da corrente", "Chain speed"],
    speedRipple: ["Variação poligonal da velocidade", "Chordal speed variation"],
    outputSpeed: ["Rotação da movida", "Driven speed"],
    outputTorque: ["Torque na movida", "Driven torque"],
    tension: ["Tração na corrente", "Chain tension"],
    shaftForce: ["Força em cada eixo", "Force on each shaft"],
    strengthFactor: ["Fator contra a ruptura", "Factor against breaking"],
  }),
  checks: texts({
    speed: ["Velocidade da corrente", "Chain speed"],
    wrap: ["Abraçamento", "Wrap"],
    strength: ["Resistência da corrente", "Strength of the chain"],
  }),
};
