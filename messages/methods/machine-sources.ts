import { texts } from "../text";

export const machineSourceText = texts({
  shigley: [
    "Budynas e Nisbett, Elementos de Máquinas de Shigley",
    "Budynas and Nisbett, Shigley’s Mechanical Engineering Design",
  ],
  niemann: ["Niemann, Elementos de Máquinas", "Niemann, Machine Elements"],
  floresGomes: ["Flores e Gomes (2014)", "Flores and Gomes (2014)"],
  wainer: ["Wainer e outros, Soldagem: Processos e Metalurgia", "Wainer and others, Soldagem: Processos e Metalurgia"],
});
