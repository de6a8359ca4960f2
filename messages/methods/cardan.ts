import { texts } from "../text";

export const cardanText = texts({
  title: ["Cinemática de cardã", "Cardan shaft kinematics"],
  summary: [
    "Oscilação de rotação e de torque ao longo de uma volta, com uma ou duas juntas e sua defasagem.",
    "Speed and torque ripple over a turn, with one or two joints and their phasing.",
  ],
  angles: ["Ângulos das juntas", "Joint angles"],
  angle: ["Ângulo", "Angle"],
  phase: ["Defasagem dos garfos", "Phase of the yokes"],
  phaseHint: [
    "Zero com os garfos do eixo intermediário alinhados; some a torção dele.",
    "Zero with the middle shaft’s yokes in line; add its twist.",
  ],
  speed: ["Rotação de entrada", "Input speed"],
  torque: ["Torque de entrada", "Input torque"],
  allowedRipple: ["Oscilação admissível", "Allowed ripple"],
  noPhase: ["Só há defasagem com duas juntas.", "Only two joints have a phase."],
  alignAdvice: [
    "Iguale os dois ângulos e alinhe os garfos do eixo intermediário.",
    "Make the two angles equal, and line up the middle shaft’s yokes.",
  ],
  secondJointAdvice: [
    "Reduza o ângulo, ou use uma segunda junta com o mesmo ângulo.",
    "Reduce the angle, or add a second joint at the same angle.",
  ],
  drawing: ["Eixos e juntas", "Shafts and joints"],
  input: ["Entrada", "Input"],
  plot: ["Ao longo de uma volta", "Over one turn"],
  inputAngle: ["Giro da entrada", "Input’s rotation"],
  overInput: ["Em relação à entrada", "Relative to the input"],
  outputSpeed: ["Rotação de saída", "Output speed"],
  outputTorque: ["Torque de saída", "Output torque"],
  middleSpeed: ["Rotação do eixo intermediário", "Middle shaft’s speed"],
  ideal: [
    "Eixos rígidos, num mesmo plano, sem atrito nem inércia; rotação e torque de entrada constantes. Se os planos das juntas diferem, o ângulo entre eles entra na defasagem.",
    "Rigid shafts in one plane, without friction or inertia; constant input speed and torque. If the joints’ planes differ, the angle between them counts in the phase.",
  ],
});

export const cardanLabels = {
  steps: texts({
    mismatch: ["Desacordo entre as juntas", "Mismatch of the joints"],
    maximumSpeedRatio: ["Maior relação de rotações", "Largest speed ratio"],
    minimumSpeedRatio: ["Menor relação de rotações", "Smallest speed ratio"],
    ripple: ["Oscilação de rotação e de torque, pico a pico", "Speed and torque ripple, peak to peak"],
    angleError: ["Maior avanço ou atraso da saída", "Largest lead or lag of the output"],
    maximumSpeed: ["Maior rotação de saída", "Highest output speed"],
    minimumSpeed: ["Menor rotação de saída", "Lowest output speed"],
    rippleFrequency: ["Frequência da oscilação", "Frequency of the ripple"],
    maximumTorque: ["Maior torque de saída", "Highest output torque"],
    minimumTorque: ["Menor torque de saída", "Lowest output torque"],
    secondaryMoment: ["Maior momento secundário na entrada", "Largest secondary moment on the input"],
  }),
  checks: texts({ ripple: ["Oscilação", "Ripple"] }),
};
