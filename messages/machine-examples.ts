import { texts } from "./text";

/** A project's notes: a paragraph per pair. */
function paragraphs(...pairs: [string, string][]): [string, string] {
  return [pairs.map(([pt]) => pt).join("\n\n"), pairs.map(([, en]) => en).join("\n\n")];
}

export const winchExampleText = texts({
  project: ["Guincho de cinco marchas (exemplo)", "Five-speed winch (example)"],
  notes: paragraphs(
    [
      "Refeito a partir de um artigo de engenharia reversa. Onde o resultado difere do publicado:",
      "Rebuilt from a reverse-engineering paper. Where the result differs from the printed one:",
    ],
    [
      "Carga: o artigo dá 1194 kgf na primeira marcha, contando só o motor. Com cabo, camadas e freio, a placa fica em 423 kg, limitada pelo cabo. Tambor, cabo e freio são supostos.",
      "Load: the paper gives 1194 kgf in first gear, counting only the motor. With rope, layers and brake the plate reads 423 kg, limited by the rope. The drum, rope and brake are assumed.",
    ],
    [
      "Rendimento do câmbio: os valores por trás dos torques publicados (96,1 a 97,0 %) não decorrem dos atritos do artigo; na primeira marcha as fórmulas dão 98,1 e 97,8 %. A transmissão usa os do artigo, e repete seus torques.",
      "Gearbox efficiency: the values behind the printed torques (96.1 to 97.0 %) do not follow from the paper’s frictions; in first gear the formulas give 98.1 and 97.8 %. The drivetrain uses the paper’s, and repeats its torques.",
    ],
    [
      "O módulo, a largura, o óleo da terceira marcha e os diâmetros medidos da engrenagem são supostos.",
      "The module, the face width, third gear’s oil and the gear’s measured diameters are assumed.",
    ],
  ),
  rating: ["Carga segura do guincho", "Safe load of the winch"],
  drivetrain: ["Transmissão do guincho", "Drivetrain of the winch"],
  firstGear: ["Rendimento da primeira marcha", "Efficiency of first gear"],
  thirdGear: ["Rendimento da terceira marcha, pelo óleo", "Efficiency of third gear, from the oil"],
  module: ["Módulo da coroa da primeira marcha", "Module of first gear’s wheel"],
});

export const torquemeterExampleText = texts({
  project: ["Torciômetro para tomada de potência (exemplo)", "Power take-off torquemeter (example)"],
  notes: paragraphs(
    [
      "Refeito a partir de uma tese, com as medições que ela publica. Onde o resultado difere do publicado:",
      "Rebuilt from a thesis, with the measurements that it prints. Where the result differs from the printed one:",
    ],
    [
      "Torção: a fórmula impressa omite a tensão de cisalhamento; o valor, 19,2°, está certo.",
      "Twist: the printed formula leaves out the shear stress; its value, 19.2°, is right.",
    ],
    [
      "Ensaio da barra: a tese troca as duas repetições, e imprime t = 0,067 para o intercepto, onde seus próprios coeficientes dão 0,67 e a tabela de medições dá 0,80. Os coeficientes de variação são 3,0 e 1,9 %, não 0,79 e 0,05 %, e os valores de F mudam por não usarem quadrados médios arredondados.",
      "Bar test: the thesis swaps the two repetitions, and prints t = 0.067 for the intercept, where its own coefficients give 0.67 and its table of measurements gives 0.80. The coefficients of variation are 3.0 and 1.9 %, not 0.79 and 0.05 %, and the F values change because the mean squares are not rounded.",
    ],
    [
      "Em funcionamento: a série 2/F1 tem outro intercepto, e a tese a junta às demais. Aqui isso é feito a pedido, com aviso. Duas leituras do dinamômetro contradizem os torques impressos ao lado; valem os torques.",
      "Running: series 2/F1 has another intercept, and the thesis pools it with the rest. Here that is done on request, with a warning. Two dynamometer readings contradict the torques printed beside them; the torques are used.",
    ],
    [
      "Os ângulos do cardã e a oscilação admissível são supostos.",
      "The cardan’s angles and the allowed ripple are assumed.",
    ],
  ),
  design: ["Barra e circuito do torciômetro", "Bar and circuit of the torquemeter"],
  cardan: ["Cardã com a barra torcida", "Cardan shaft with the bar twisted"],
  bar: ["Ensaio da barra de torção", "Test of the torsion bar"],
  static: ["Calibração estática", "Static calibration"],
  running: ["Calibração em funcionamento", "Running calibration"],
  rings: ["Anéis coletores", "Slip rings"],
});

export const rowingText = texts({
  project: ["Máquina de remo (exemplo)", "Rowing machine (example)"],
  notes: paragraphs(
    [
      "Refeito a partir de um relatório de projeto. Onde o resultado difere do publicado:",
      "Rebuilt from a design report. Where the result differs from the printed one:",
    ],
    [
      "Eixo: o torque dá forças tangenciais de 1261 e 322 N, não 3,04 e 0,87 N. O momento é 63,25 N·m, não 2,56, e o eixo de 25 mm tem fator de fadiga 1,28, não 5. Seriam necessários 40 mm, não 23.",
      "Shaft: the torque gives tangential forces of 1261 and 322 N, not 3.04 and 0.87 N. The moment is 63.25 N·m, not 2.56, and the 25 mm shaft has a fatigue factor of 1.28, not 5. It would take 40 mm, not 23.",
    ],
    [
      "Rolamento: com a reação de 904 N em vez de 60 N, a capacidade necessária é 5,26 kN, não 0,349 kN. O de 11,9 kN ainda atende.",
      "Bearing: with the reaction of 904 N instead of 60 N, the rating needed is 5.26 kN, not 0.349 kN. The 11.9 kN one still passes.",
    ],
    [
      "Corrente: rodas de 52 e 16 dentes dão 3,25:1, não 3:1. O eixo mantém o torque e os raios do relatório.",
      "Chain: sprockets of 52 and 16 teeth give 3.25:1, not 3:1. The shaft keeps the report’s torque and radii.",
    ],
    [
      "As dimensões da estrutura estavam só em figuras: a geometria aqui é suposta, e por isso flechas e frequências não são as publicadas. Também são supostos a corrente, a solda, o escoamento do tubo e as medidas do corpo.",
      "The frame’s dimensions stood only in figures: the geometry here is assumed, so deflections and frequencies are not the printed ones. The chain, the weld, the tube’s yield strength and the body sizes are assumed too.",
    ],
  ),
  shaft: ["Eixo do disco de freio", "Shaft of the brake disc"],
  frame: ["Estrutura do remo, com três perfis", "Rowing frame, with three sections"],
  chain: ["Corrente do segundo estágio", "Chain of the second stage"],
  bearing: ["Rolamento do eixo", "Bearing of the shaft"],
  fit: ["Ajuste do disco no eixo", "Fit of the disc on the shaft"],
  fillet: ["Solda da trave", "Weld of the rail"],
  process: ["Soldagem MIG pulsada", "Pulsed MIG welding"],
  body: ["Curso do banco", "Travel of the seat"],
  assumedSizes: ["Valores supostos para o exemplo", "Values assumed for the example"],
  legLength: ["Do quadril ao calcanhar", "Hip to heel"],
});
