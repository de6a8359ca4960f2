import { texts } from "../text";

export const limitText = texts({
  motor: ["Motor, na primeira camada", "Motor, on the first layer"],
  layers: ["Motor, com o tambor cheio", "Motor, with the drum full"],
  rope: ["Cabo", "Rope"],
  brake: ["Freio, com o tambor cheio", "Brake, with the drum full"],
});

export const winchText = texts({
  title: ["Carga segura de um guincho", "Safe load of a winch"],
  summary: [
    "O menor dos limites de motor, camadas no tambor, cabo e freio, com a placa de carga da NR 11.",
    "The least of the limits of motor, drum layers, rope and brake, with the load plate for NR 11.",
  ],
  drumTorque: ["Torque no tambor", "Torque at the drum"],
  drumTorqueHint: ["Na marcha a que a placa se refere.", "In the gear that the plate is for."],
  requiredLoad: ["Carga desejada", "Required load"],
  falls: ["Ramais de cabo", "Falls of rope"],
  reevingEfficiency: ["Rendimento das roldanas", "Reeving efficiency"],
  deadLoad: ["Gancho e cabo suspenso", "Hook and hanging rope"],
  drum: ["Tambor", "Drum"],
  barrel: ["Diâmetro do corpo", "Barrel diameter"],
  width: ["Largura útil", "Usable width"],
  flange: ["Diâmetro do flange", "Flange diameter"],
  leastRatio: ["Menor D/d admitido", "Least D/d allowed"],
  rope: ["Cabo", "Rope"],
  ropeDiameter: ["Diâmetro", "Diameter"],
  length: ["Comprimento", "Length"],
  breakingForce: ["Carga de ruptura", "Breaking force"],
  safetyFactor: ["Fator de segurança", "Safety factor"],
  brake: ["Freio", "Brake"],
  brakeTorque: ["Torque de retenção", "Holding torque"],
  brakeRatio: ["Redução até o tambor", "Reduction to the drum"],
  brakeRatioHint: [
    "1 se fica no tambor; antes de um câmbio, a menor.",
    "1 if on the drum; ahead of a gearbox, the least.",
  ],
  tooNarrow: ["O tambor é mais estreito que o cabo.", "The drum is narrower than the rope."],
  flangeTooSmall: ["O flange deve ser maior que o corpo do tambor.", "The flange must be larger than the barrel."],
  tooManyLayers: ["Este cabo ocuparia mais de {limit} camadas.", "This rope would take more than {limit} layers."],
  tooStrong: [
    "Nenhum cabo de aço deste diâmetro tem essa carga de ruptura. Confira o valor e a unidade.",
    "No wire rope of this diameter has that breaking force. Check the value and its unit.",
  ],
  idealSheaves: [
    "Com mais de um ramal há perdas nas roldanas, e 100 % superestima a carga. Informe o rendimento do moitão.",
    "With more than one fall the sheaves have losses, so 100 % overrates the load. Give the block’s efficiency.",
  ],
  heavyRope: [
    "Este cabo pesa cerca de {mass}. Inclua aqui a parte que fica suspensa.",
    "This rope weighs about {mass}. Count here the part of it that hangs.",
  ],
  governs: ["O que limita a carga: {limit}.", "What limits the load: {limit}."],
  overload: [
    "O motor consegue erguer {load}, mais do que o cabo ou o freio admitem. Instale um limitador de carga.",
    "The motor can lift {load}, more than the rope or the brake allows. Fit a load limiter.",
  ],
  freeboardAdvice: [
    "Use flanges maiores, um tambor mais largo ou menos cabo.",
    "Use larger flanges, a wider drum or less rope.",
  ],
  bendingAdvice: ["Use um tambor maior ou um cabo mais fino.", "Use a larger drum or a thinner rope."],
  limits: ["Limites de carga", "Limits of the load"],
  limit: ["Limite", "Limit"],
  load: ["Carga", "Load"],
  governing: ["Determinante", "Governs"],
  plate: ["Placa de carga (NR 11), a afixar em lugar visível", "Load plate (NR 11), to be fixed where it is seen"],
  plateHeading: ["CARGA MÁXIMA DE TRABALHO", "MAXIMUM WORKING LOAD"],
  drumDrawing: [
    "Tambor com {layers, plural, one {# camada} other {# camadas}}",
    "Drum with {layers, plural, one {# layer} other {# layers}}",
  ],
  stacked: [
    "Cada camada soma um diâmetro de cabo ao raio. Ao frear, as perdas da transmissão e das roldanas não contam a favor.",
    "Each layer adds one rope diameter to the radius. When braking, no credit is taken for losses in the drive or the sheaves.",
  ],
  notCovered: [
    "Estrutura, ancoragem, gancho, terminais do cabo, resistência da transmissão e choques não são verificados aqui. Não vale para içar pessoas.",
    "The structure, anchorage, hook, rope ends, strength of the drive and shocks are not checked here. Not for lifting people.",
  ],
  presets: [
    "Os valores sugeridos para o fator do freio (1,5) e para D/d (15) não foram conferidos com norma: use os da que se aplica.",
    "The suggested brake factor (1.5) and D/d (15) were not checked against a standard: use those of the one that applies.",
  ],
});

export const winchLabels = {
  steps: {
    ...{ motor: limitText.motor, fullDrum: limitText.layers, rope: limitText.rope, brake: limitText.brake },
    ...texts({
      turnsPerLayer: ["Voltas por camada", "Turns per layer"],
      layers: ["Camadas", "Layers"],
      firstRadius: ["Raio da primeira camada", "Radius of the first layer"],
      outerRadius: ["Raio da última camada", "Radius of the last layer"],
      safeLoad: ["Carga máxima de trabalho", "Maximum working load"],
      freeboard: ["Borda livre do flange", "Flange freeboard"],
      diameterRatio: ["Relação D/d", "Ratio D/d"],
    }),
  },
  checks: texts({
    load: ["Carga máxima de trabalho", "Maximum working load"],
    freeboard: ["Borda livre do flange", "Flange freeboard"],
    bending: ["Dobramento do cabo, D/d", "Bending of the rope, D/d"],
  }),
};
