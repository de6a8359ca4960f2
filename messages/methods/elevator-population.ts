import { texts } from "../text";

export const populationText = texts({
  title: ["População do edifício", "Building population"],
  summary: [
    "A população para o cálculo de tráfego, a partir de dormitórios, áreas, leitos ou vagas, pela NBR 5665.",
    "The population for the traffic calculation, from bedrooms, floor areas, beds or parking spaces, by NBR 5665.",
  ],
  spaces: ["Ocupação dos pavimentos", "What the floors hold"],
  space: ["Ocupação", "Space"],
  floors: ["Pavimentos iguais", "Floors alike"],
  distance: ["Distância ao acesso", "Distance from the entrance"],
  distanceHint: ["Na vertical. Em branco, não há redução.", "Vertical. If left blank, nothing is deducted."],
  area: ["Área por pavimento", "Area per floor"],
  units: ["Apartamentos por pavimento", "Apartments per floor"],
  bedrooms: ["Dormitórios por apartamento", "Bedrooms per apartment"],
  hotelRooms: ["Dormitórios por pavimento", "Bedrooms per floor"],
  beds: ["Leitos por pavimento", "Beds per floor"],
  parkingSpaces: ["Vagas por pavimento", "Parking spaces per floor"],
  largeRooms: ["Salas grandes", "Large rooms"],
  largeRoomsHint: [
    "De andar inteiro, ou de 200 m² ou mais: descontam-se 15 %.",
    "A whole floor each, or 200 m² or more: 15 % is deducted.",
  ],
  near: ["Até 5 m do acesso", "Within 5 m of the entrance"],
  nearInSchool: ["Escola, até 12 m do acesso", "School, within 12 m of the entrance"],
  far: ["Sem redução", "No reduction"],
  sum: ["Soma das ocupações", "Sum of the spaces"],
  manyNear: [
    "É incomum haver {floors} pavimentos tão perto do acesso. Separe os mais distantes, que não têm redução.",
    "It is unusual for {floors} floors to be so near the entrance. List the farther ones apart: they get no reduction.",
  ],
  leaveOutEntrance: [
    "Contam-se só os pavimentos listados; o de acesso não usa o elevador.",
    "Only the listed floors count; the entrance floor does not use the elevator.",
  ],
});

export const spaceText = texts({
  apartments: ["Apartamentos", "Apartments"],
  offices: ["Escritórios, consultórios ou administração", "Offices, consulting rooms or administration"],
  hotel: ["Quartos de hotel", "Hotel rooms"],
  hospital: ["Leitos de hospital", "Hospital beds"],
  restaurant: ["Restaurante", "Restaurant"],
  classrooms: ["Salas de aula", "Classrooms"],
  garage: ["Garagem", "Parking"],
  shops: ["Lojas", "Shops"],
});

export const populationLabels = {
  steps: texts({
    perFloor: ["Pessoas por pavimento", "Persons per floor"],
    reduction: ["Parte que usa a escada", "Share that takes the stairs"],
    counted: ["Pessoas contadas", "Persons counted"],
    population: ["População", "Population"],
  }),
  checks: {},
};
