import { texts } from "./text";

export const fleetExampleText = texts({
  building: ["Condomínio {number} (exemplo)", "Condominium {number} (example)"],
  north: ["Zona Norte", "North side"],
  south: ["Zona Sul", "South side"],
  passenger: ["Social", "Passenger"],
  service: ["Serviço", "Service"],
  madeUp: ["0000 (exemplo)", "0000 (example)"],
});
