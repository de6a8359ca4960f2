import { texts } from "../text";

export const stageText = texts({
  "v-belt": ["Correia em V", "V-belt"],
  "flat-belt": ["Correia plana", "Flat belt"],
  "toothed-belt": ["Correia dentada", "Toothed belt"],
  friction: ["Rodas de atrito", "Friction wheels"],
  chain: ["Corrente", "Chain"],
  spur: ["Engrenagens retas", "Spur gears"],
  helical: ["Engrenagens helicoidais", "Helical gears"],
  bevel: ["Engrenagens cônicas", "Bevel gears"],
  worm: ["Sem-fim e coroa", "Worm and wheel"],
  planetary: ["Planetário", "Planetary gears"],
  reducer: ["Redutor", "Reducer"],
  bearing: ["Par de mancais", "Pair of bearings"],
  gearbox: ["Caixa de câmbio", "Gearbox"],
});

export const drivetrainText = texts({
  title: ["Capacidade de uma transmissão", "Drivetrain capacity"],
  summary: [
    "Rotação, torque, potência e perda em cada estágio, e a força e a velocidade do cabo em cada marcha.",
    "Speed, torque, power and loss at each stage, and the line’s pull and speed in each gear.",
  ],
  motor: ["Motor", "Motor"],
  power: ["Potência", "Power"],
  speed: ["Rotação", "Speed"],
  torque: ["Torque", "Torque"],
  loss: ["Perda", "Loss"],
  output: ["Saída", "Output"],
  drumRadius: ["Raio do tambor", "Drum radius"],
  drumRadiusHint: ["Até o centro do cabo.", "To the rope’s centre."],
  requiredPull: ["Força necessária", "Required pull"],
  stages: ["Estágios", "Stages"],
  stage: ["Estágio", "Stage"],
  efficiency: ["Rendimento", "Efficiency"],
  bearingEfficiency: ["Rendimento dos mancais", "Bearing efficiency"],
  driverDiameter: ["Diâmetro da motora", "Driver’s diameter"],
  drivenDiameter: ["Diâmetro da movida", "Driven diameter"],
  driverTeeth: ["Dentes da motora", "Driver’s teeth"],
  drivenTeeth: ["Dentes da movida", "Driven teeth"],
  starts: ["Entradas do sem-fim", "Worm starts"],
  ratio: ["Redução", "Reduction"],
  ratioHint: ["Rotação de entrada ÷ de saída.", "Input speed ÷ output speed."],
  pairs: ["Marchas", "Gears"],
  gear: ["Marcha", "Gear"],
  tooManySpeeds: [
    "As caixas de câmbio dão mais de {limit} combinações.",
    "The gearboxes give more than {limit} combinations.",
  ],
  radiusNeeded: ["Para verificar a força, informe o raio do tambor.", "To check the pull, give the drum radius."],
  pullAdvice: [
    "Aumente a redução ou a potência, ou use um tambor menor.",
    "Raise the reduction or the power, or use a smaller drum.",
  ],
  flow: ["Fluxo de potência", "Power flow"],
  afterEachStage: ["Após cada estágio", "After each stage"],
  pullPlot: ["Força e velocidade em cada marcha", "Pull and speed in each gear"],
  steady: [
    "Regime permanente, na potência nominal do motor, sem escorregamento. O rendimento de um estágio é o dele vezes o de seus mancais.",
    "Steady running at the motor’s rated power, without slip. A stage’s efficiency is its own times that of its bearings.",
  ],
  presets: [
    "Os rendimentos sugeridos são os menores da faixa de Niemann. Um par de rolamentos rende de 98 a 99 %, e um de buchas, de 96 a 98 % (Melconian). Fontes secundárias.",
    "The suggested efficiencies are the lowest of Niemann’s ranges. A pair of rolling bearings gives 98 to 99 %, and one of bushes 96 to 98 % (Melconian). Secondary sources.",
  ],
  motorOnly: [
    "Esta é a força que o motor consegue fazer, não a carga segura: cabo, camadas no tambor e freio também a limitam.",
    "This is what the motor can pull, not the safe load: the rope, the layers on the drum and the brake limit that too.",
  ],
});

export const drivetrainLabels = {
  steps: texts({
    motorTorque: ["Torque do motor", "Motor torque"],
    ratio: ["Redução", "Reduction"],
    efficiency: ["Rendimento total", "Overall efficiency"],
    outputPower: ["Potência de saída", "Output power"],
    outputSpeed: ["Rotação de saída", "Output speed"],
    outputTorque: ["Torque de saída", "Output torque"],
    linePull: ["Força no cabo", "Line pull"],
    liftingSpeed: ["Velocidade do cabo", "Line speed"],
  }),
  checks: texts({ pull: ["Força na marcha mais forte", "Pull in the strongest gear"] }),
};
