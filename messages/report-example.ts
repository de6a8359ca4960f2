import { texts } from "./text";

/** Markdown. What stands in braces is a live number or a reference. */
export const reportExampleText = texts({
  name: ["Memorial do eixo do remo (exemplo)", "Design report of the rowing shaft (example)"],
  purpose: ["Objetivo", "Purpose"],
  purposeText: [
    "Este memorial verifica o eixo do disco de freio de uma máquina de remo, e o rolamento que o apoia. Cada número destacado vem de um cálculo: clique nele para ver a fórmula e os dados.",
    "This report checks the shaft of a rowing machine’s brake disc, and the bearing that carries it. Each highlighted number comes from a calculation: click it to see its formula and inputs.",
  ],
  shaft: ["Eixo", "Shaft"],
  loads: [
    "A corrente e o freio carregam o eixo como mostra a [@fig:shaft]. O maior momento fletor é {moment}.",
    "The chain and the brake load the shaft as [@fig:shaft] shows. The largest bending moment is {moment}.",
  ],
  criterion: [
    "Com flexão alternada e torque constante, o critério DE-Goodman [@budynas] se reduz à [@eq:goodman].",
    "Under reversed bending and a steady torque, the DE-Goodman criterion [@budynas] comes down to [@eq:goodman].",
  ],
  fatigue: [
    "Com o diâmetro de {diameter}, o fator de fadiga é {factor}. O fator pedido exige um diâmetro de {least}.",
    "With a diameter of {diameter}, the fatigue factor is {factor}. The factor asked for takes a diameter of {least}.",
  ],
  bearing: ["Rolamento", "Bearing"],
  rating: [
    "O apoio mais carregado recebe {reaction}, o que exige uma capacidade de carga de {rating}.",
    "The more loaded support takes {reaction}, which calls for a load rating of {rating}.",
  ],
  conclusion: ["Conclusão", "Conclusion"],
  verdicts: [
    "- Fadiga do eixo: {shaft}\n- Capacidade do rolamento: {bearing}",
    "- Fatigue of the shaft: {shaft}\n- Rating of the bearing: {bearing}",
  ],
  comment: [
    "O eixo não atende. Mude o diâmetro no cálculo para 40 mm, e veja o rascunho apontar os números desatualizados.",
    "The shaft fails. Change the calculation’s diameter to 40 mm, and see the draft point out the numbers that are out of date.",
  ],
});
