import { texts } from "./text";

export const buildingText = texts({
  buildings: ["Edifícios e bancadas", "Buildings and benches"],
  badTaxId: [
    "Este não é um CNPJ ou CPF válido. Confira os dígitos.",
    "This is not a valid CNPJ or CPF. Check its digits.",
  ],
  contactHint: ["Recebe os avisos de pendências.", "Receives notices of findings."],
  newBuilding: ["Novo edifício ou bancada", "New building or bench"],
  empty: ["Nenhum edifício ou bancada ainda", "No buildings or benches yet"],
  emptyHint: ["Comece pelo lugar onde ficam os equipamentos.", "Start with the place where the equipment stands."],
});

export const buildingKindText = texts({
  building: ["Edifício", "Building"],
  bench: ["Bancada", "Bench"],
});

export const equipmentText = texts({
  equipment: ["Equipamentos", "Equipment"],
  chooseBuilding: [
    "Escolha o edifício ou a bancada onde ele fica. Se ainda não existe, cadastre-o primeiro.",
    "Choose the building or bench where it stands. If that is not there yet, add it first.",
  ],
  newEquipment: ["Novo equipamento", "New equipment"],
  empty: ["Nenhum equipamento ainda", "No equipment yet"],
  emptyHint: [
    "Cadastre o elevador ou o redutor no edifício ou na bancada onde ele fica.",
    "Add the elevator or gearbox to the building or bench where it stands.",
  ],
});

export const equipmentKindText = texts({
  elevator: ["Elevador", "Elevator"],
  gearbox: ["Redutor", "Gearbox"],
  other: ["Outro", "Other"],
});
