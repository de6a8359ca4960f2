import { texts } from "../text";

export const sourceText = texts({
  mechanics: ["Mecânica clássica", "Classical mechanics"],
  circuits: ["Teoria de circuitos", "Circuit theory"],
  statistics: ["Mínimos quadrados e estatística clássica", "Least squares and classical statistics"],
  practice: ["Prática usual de projeto", "Usual design practice"],
  yourLimit: ["Limite informado nos dados", "Limit given in the inputs"],
});
