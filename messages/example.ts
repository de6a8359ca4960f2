import { texts } from "./text";

export const exampleText = texts({
  team: ["Espaço de exemplo", "Example workspace"],
  open: ["Abrir o exemplo", "Open the example"],
  banner: [
    "Espaço de exemplo: dados fictícios, calculados pelos métodos reais. Mexa à vontade.",
    "Example workspace: made-up data, computed by the real methods. Change whatever you like.",
  ],
  building: ["Edifício residencial (exemplo)", "Apartment building (example)"],
  buildingNotes: [
    "Prédio dos anos 1940, com quatro andares acima do acesso.",
    "A 1940s building with four floors above the entrance.",
  ],
  elevator: ["Elevador social", "Passenger elevator"],
  project: ["Modernização dos elevadores (exemplo)", "Elevator retrofit (example)"],
  traffic: ["Tráfego do edifício residencial", "Traffic of the apartment building"],
  study: ["Modernização do elevador social (exemplo)", "Retrofit of the passenger elevator (example)"],
  bench: ["Bancada de engrenagens (exemplo)", "Gear test bench (example)"],
  gearbox: ["Redutor de um estágio", "Single-stage gearbox"],
  testRun: ["Varredura de carga (simulada)", "Load sweep (simulated)"],
  testRunNotes: [
    "Sinais simulados, não medidos. A gravação a 30 % de carga tem um impacto por volta, como o de um dente danificado.",
    "Simulated signals, not measured ones. The recording at 30 % load has one impact a turn, as a damaged tooth gives.",
  ],
  referenceFile: ["simulado-referencia-carga-{load}.csv", "simulated-reference-load-{load}.csv"],
  suspectFile: ["simulado-exame-carga-{load}.csv", "simulated-check-load-{load}.csv"],
  crackReport: ["Relatório de trincas: varredura de carga (simulada)", "Crack report: load sweep (simulated)"],
});
