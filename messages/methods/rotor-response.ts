import { texts } from "../text";
import { modelSteps } from "./rotor-model";

export const directionText = texts({
  y: ["horizontal", "horizontal"],
  z: ["vertical", "vertical"],
  torsion: ["torção", "torsion"],
});

export const quantityText = texts({
  displacement: ["Deslocamento", "Displacement"],
  velocity: ["Velocidade", "Velocity"],
  acceleration: ["Aceleração", "Acceleration"],
});

export const responseText = texts({
  title: ["Resposta do rotor no tempo", "Rotor time response"],
  summary: [
    "Simula a vibração de um rotor com desbalanceamento e rigidez de engrenamento variável, com ou sem dente trincado.",
    "Simulates a rotor's vibration under unbalance and varying mesh stiffness, with or without a cracked tooth.",
  ],
  torque: ["Torque no pinhão", "Torque on the pinion"],
  gravity: ["Incluir o peso próprio", "Include own weight"],
  timeStep: ["Passo de tempo", "Time step"],
  antiAliasing: ["Suavizar a rigidez em cada passo", "Smooth the stiffness over each step"],
  antiAliasingHint: [
    "Tira do espectro as linhas falsas que os saltos de rigidez criam entre os harmônicos, mas reduz um pouco os picos de força.",
    "Clears the spectrum of the false lines that jumps in stiffness put between the harmonics, but lowers force peaks a little.",
  ],
  duration: ["Duração", "Duration"],
  discard: ["Trecho inicial descartado", "Start to discard"],
  discardHint: [
    "O tempo que o transiente de partida leva para sumir.",
    "The time that the starting transient takes to die.",
  ],
  probes: ["Pontos de medição", "Probes"],
  probe: ["Ponto", "Probe"],
  shaftHint: [
    "0 é o primeiro eixo, o do pinhão; 1, o da coroa.",
    "0 is the first shaft, the pinion's; 1 is the gear's.",
  ],
  direction: ["Direção", "Direction"],
  quantity: ["Grandeza", "Quantity"],

  standingStill: ["Informe uma rotação maior que zero.", "Give a speed above zero."],
  needsTorque: ["Informe o torque que o par transmite.", "Give the torque that the pair carries."],
  tooManySteps: [
    "São mais de {most} milhões de passos. Encurte a duração ou aumente o passo.",
    "That is over {most} million steps. Shorten the duration or lengthen the step.",
  ],
  tooManySamples: [
    "Os sinais somariam mais de {most} milhões de amostras. Encurte a duração, descarte mais ou use menos pontos.",
    "The signals would add up to over {most} million samples. Shorten the duration, discard more or use fewer probes.",
  ],
  tooFewSamples: [
    "Devem restar ao menos {fewest} passos entre o trecho descartado e o fim.",
    "At least {fewest} steps must remain between the discarded start and the end.",
  ],
  skipsTurns: [
    "O passo cobre mais de um quarto de volta do eixo. Reduza-o.",
    "A step covers more than a quarter turn of the shaft. Shorten it.",
  ],
  noSuchShaft: ["O modelo só tem o eixo 0.", "The model has only shaft 0."],
  unsupported: [
    "O eixo precisa de mancais em dois nós diferentes.",
    "The shaft needs bearings at two different nodes.",
  ],
  toothGone: [
    "Com esta trinca há instantes em que nenhum dente suporta carga, e a resposta não pode ser calculada. Reduza a profundidade.",
    "With this crack there are instants when no tooth carries load, and no response can be computed. Give a smaller depth.",
  ],
  unstable: [
    "O rotor é instável nesta rotação: a vibração cresce sem limite. Confira os coeficientes cruzados dos mancais.",
    "The rotor is unstable at this speed: its vibration grows without limit. Check the bearings' cross coefficients.",
  ],
  diverges: [
    "A vibração cresce sem limite: há ressonância paramétrica nesta rotação, ou o passo é grande demais. Mude a rotação, aumente o amortecimento ou reduza o passo.",
    "The vibration grows without limit: this speed is a parametric resonance, or the step is too long. Change the speed, add damping or shorten the step.",
  ],
  coarseStep: [
    "O passo de {step} é grosseiro para este modelo: picos e altas frequências saem errados.",
    "A step of {step} is too coarse for this model: peaks and high frequencies come out wrong.",
  ],
  stepAdvice: ["Use um passo de até {step}.", "Use a step of {step} or less."],
  separates: [
    "A força de engrenamento cai a {force}: os dentes se separariam. O modelo os mantém em contato, e os sinais não valem nesse regime.",
    "The mesh force falls to {force}: the teeth would separate. The model keeps them in contact, so the signals do not hold here.",
  ],
  contactAdvice: [
    "Aumente o torque ou o amortecimento, ou afaste a rotação de uma ressonância.",
    "Raise the torque or the damping, or move the speed away from a resonance.",
  ],
  unsettled: [
    "{probe}: a vibração muda {change} entre o início e o fim do trecho mantido. Se o transiente ainda não sumiu, descarte mais.",
    "{probe}: the vibration changes by {change} from the start to the end of the part kept. If the transient has not died, discard more.",
  ],
  unusedTorque: ["Sem engrenamento, o torque não tem efeito.", "Without a mesh, the torque has no effect."],
  noExcitation: [
    "Sem engrenamento nem desbalanceamento, nada faz o rotor vibrar.",
    "With no mesh and no unbalance, nothing makes the rotor vibrate.",
  ],

  newmarkSource: ["Integração de Newmark, aceleração média", "Newmark integration, average acceleration"],
  overKeptPart: ["No trecho mantido", "Over the part kept"],
  simulated: [
    "Os sinais são simulados, não medidos. A rotação e o torque são constantes.",
    "The signals are simulated, not measured. Speed and torque are constant.",
  ],
  start: [
    "A simulação parte do equilíbrio estático; um desbalanceamento já parte de sua órbita em regime.",
    "The run starts from static equilibrium; an unbalance starts on its steady orbit.",
  ],
  halveTheStep: [
    "Perto de uma ressonância, mesmo um passo aceito altera as amplitudes. Confirme-as com metade do passo.",
    "Near a resonance, even an accepted step changes the amplitudes. Confirm them at half the step.",
  ],
  inContact: [
    "Os dentes ficam sempre em contato, sem folga, atrito ou erros de perfil. O torque e sua reação agem nas próprias engrenagens.",
    "The teeth always stay in contact, with no backlash, friction or profile errors. The torque and its reaction act on the gears themselves.",
  ],

  probeName: ["Eixo {shaft}, nó {node}, {direction}", "Shaft {shaft}, node {node}, {direction}"],
  probesTable: ["Vibração nos pontos de medição", "Vibration at the probes"],
  mean: ["Média", "Mean"],
  rms: ["RMS", "RMS"],
  alternatingRms: ["RMS sem a média", "RMS about the mean"],
  peakToPeak: ["Pico a pico", "Peak to peak"],
  time: ["Tempo", "Time"],
  frequency: ["Frequência", "Frequency"],
  amplitude: ["Amplitude", "Amplitude"],
  meshForce: ["Força de engrenamento", "Mesh force"],
  lastTurns: ["{name}: últimas voltas", "{name}: last turns"],
  spectrum: ["{name}: espectro", "{name}: spectrum"],
  sidebands: [
    "{name}: bandas laterais do harmônico {harmonic} do engrenamento",
    "{name}: sidebands of mesh harmonic {harmonic}",
  ],
});

export const lumpedText = texts({
  title: ["Par engrenado de parâmetros concentrados", "Lumped gear pair"],
  summary: [
    "Frequências e resposta no tempo de duas engrenagens rígidas sobre apoios elásticos, sem modelar os eixos.",
    "Frequencies and time response of two rigid gears on elastic supports, with no model of the shafts.",
  ],
  speed: ["Rotação do pinhão", "Pinion speed"],
  gears: ["Engrenagens", "Gears"],
  gear: ["Engrenagem", "Gear"],
  supportStiffness: ["Rigidez do apoio", "Support stiffness"],
  supportDamping: ["Amortecimento do apoio", "Support damping"],
  frequenciesTable: ["Frequências naturais, na rigidez média", "Natural frequencies, at the mean stiffness"],
  sixFreedoms: [
    "Cada engrenagem é um corpo rígido que gira e se move no plano; eixo e mancais reduzem-se a uma mola e um amortecedor iguais nas duas direções.",
    "Each gear is a rigid body that turns and moves in the plane; its shaft and bearings are one spring and one damper, alike in both directions.",
  ],
  drawing: ["O par, com os círculos de base e a linha de ação", "The pair, with its base circles and line of action"],
  gearLabel: ["{gear}, {teeth} dentes", "{gear}, {teeth} teeth"],
});

export const responseLabels = {
  steps: {
    ...modelSteps,
    ...texts({
      staticMeshForce: ["Força estática nos dentes", "Static tooth force"],
      toothFrequency: ["Frequência natural dos dentes", "Natural frequency of the teeth"],
      longestStep: ["Maior passo recomendado", "Longest advisable step"],
      meanMeshForce: ["Força média de engrenamento", "Mean mesh force"],
      peakMeshForce: ["Força máxima de engrenamento", "Peak mesh force"],
      leastMeshForce: ["Força mínima de engrenamento", "Least mesh force"],
      dynamicFactor: ["Fator dinâmico", "Dynamic factor"],
    }),
  },
  checks: texts({
    timeStep: ["Passo de tempo", "Time step"],
    contact: ["Dentes sempre em contato", "Teeth stay in contact"],
  }),
};
