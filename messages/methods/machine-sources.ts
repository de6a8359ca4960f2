import { texts } from "../text";

export const machineSourceText = texts({
  mechanics: ["Mecânica clássica", "Classical mechanics"],
  circuits: ["Teoria de circuitos", "Circuit theory"],
  statistics: ["Mínimos quadrados e estatística clássica", "Least squares and classical statistics"],
  practice: ["Prática usual de projeto", "Usual design practice"],
  yourLimit: ["Limite informado nos dados", "Limit given in the inputs"],
  shigley: [
    "Budynas e Nisbett, Elementos de Máquinas de Shigley",
    "Budynas and Nisbett, Shigley’s Mechanical Engineering Design",
  ],
  niemann: ["Niemann, Elementos de Máquinas", "Niemann, Machine Elements"],
  floresGomes: ["Flores e Gomes (2014)", "Flores and Gomes (2014)"],
  wainer: ["Wainer e outros, Soldagem: Processos e Metalurgia", "Wainer and others, Soldagem: Processos e Metalurgia"],
});
