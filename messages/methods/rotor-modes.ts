import { texts } from "../text";
import { modelSteps } from "./rotor-model";

export const whirlText = texts({
  forward: ["Direta", "Forward"],
  backward: ["Retrógrada", "Backward"],
  mixed: ["Mista", "Mixed"],
  planar: ["Plana", "Planar"],
  torsional: ["Torção", "Torsion"],
});

export const modesText = texts({
  title: ["Modos do rotor e diagrama de Campbell", "Rotor modes and Campbell diagram"],
  summary: [
    "Frequências naturais, amortecimento, precessão, formas modais e rotações críticas de um eixo ou de dois eixos engrenados.",
    "Natural frequencies, damping, whirl, mode shapes and critical speeds of one shaft or two geared shafts.",
  ],
  count: ["Número de modos", "Number of modes"],
  campbell: ["Diagrama de Campbell", "Campbell diagram"],
  maxSpeed: ["Rotação máxima", "Highest speed"],
  speeds: ["Número de rotações", "Number of speeds"],
  meshHarmonics: ["Harmônicos do engrenamento", "Mesh harmonics"],
  fewerModes: [
    "O modelo tem só {found} modos que oscilam. Divida os eixos em mais elementos para obter outros.",
    "The model has only {found} modes that oscillate. Split the shafts into more elements to get more.",
  ],
  noModes: [
    "O amortecimento é tão alto que nenhum modo oscila. Confira seus valores e unidades.",
    "The damping is so high that no mode oscillates. Check its values and units.",
  ],
  unsupported: [
    "Sem mancais em dois nós diferentes, este eixo flutua. Seus movimentos de corpo rígido foram omitidos.",
    "Without bearings at two different nodes, this shaft floats. Its rigid-body motions were left out.",
  ],
  stabilityAdvice: [
    "Nesta rotação uma vibração cresce sozinha. Reduza a rigidez cruzada dos mancais ou aumente o amortecimento.",
    "At this speed a vibration grows by itself. Lower the bearings' cross stiffness or add damping.",
  ],
  lowestRoot: ["Menor frequência amortecida na rotação informada", "Lowest damped frequency at the given speed"],
  meanMesh: [
    "O engrenamento entra com a rigidez média; ressonâncias paramétricas só aparecem na resposta no tempo.",
    "The mesh has its mean stiffness; parametric resonances show only in the time response.",
  ],
  leftOut: [
    "Movimentos de corpo rígido e os com amortecimento acima de {ratio} foram omitidos. A precessão é a do eixo que mais se move, em relação ao seu próprio giro.",
    "Rigid-body motions and those damped above {ratio} are left out. Whirl is that of the shaft that moves most, against its own rotation.",
  ],
  onlyTheseModes: [
    "O diagrama segue pela forma os {count} modos da tabela. Modos mais altos também podem ter rotações críticas, sobretudo com o engrenamento. Um cruzamento não diz quanto o modo é excitado.",
    "The diagram follows the table's {count} modes by their shapes. Higher modes may have critical speeds too, above all with the mesh. A crossing does not tell how strongly the mode is excited.",
  ],
  noCrossings: [
    "Nenhum desses modos cruza uma ordem até {speed}.",
    "None of these modes crosses an order up to {speed}.",
  ],
  modesTable: ["Modos a {speed}", "Modes at {speed}"],
  mode: ["Modo", "Mode"],
  frequency: ["Frequência", "Frequency"],
  damping: ["Amortecimento", "Damping"],
  whirl: ["Precessão", "Whirl"],
  mainShaft: ["Eixo principal", "Main shaft"],
  torsionalShare: ["Energia em torção", "Energy in torsion"],
  criticalTable: ["Rotações críticas", "Critical speeds"],
  pinionSpeed: ["Rotação do eixo 0", "Speed of shaft 0"],
  excitation: ["Excitação", "Excitation"],
  shaftOrder: ["1× eixo {number}", "1× shaft {number}"],
  meshOrder: ["{harmonic}× engrenamento", "{harmonic}× mesh"],
  modeNumber: ["Modo {number}", "Mode {number}"],
  runningSpeed: ["Rotação de trabalho", "Running speed"],
  shapesDrawing: [
    "Modos {first} a {last}: flexão com as órbitas dos nós; torção tracejada",
    "Modes {first} to {last}: bending with the nodes' orbits; twist dashed",
  ],
  shapeLabel: ["{number}: {frequency} · {whirl}", "{number}: {frequency} · {whirl}"],
});

export const modesLabels = {
  steps: { ...modelSteps, ...texts({ lowestFrequency: ["Primeira frequência natural", "First natural frequency"] }) },
  checks: texts({ stability: ["Estabilidade na rotação informada", "Stability at the given speed"] }),
};
