import { texts } from "../text";

export const trafficText = texts({
  title: ["Cálculo de tráfego", "Elevator traffic"],
  summary: [
    "Verifica se os elevadores transportam a população do edifício no pico de subida, pela NBR 5665.",
    "Checks that the elevators carry the building's population in the up-peak, by NBR 5665.",
  ],
  use: ["Uso do edifício", "Building use"],
  population: ["População", "Population"],
  stops: ["Paradas", "Stops"],
  stopsHint: ["Inclua o pavimento de acesso.", "Count the entrance floor too."],
  travel: ["Percurso", "Travel"],
  cars: ["Elevadores no grupo", "Cars in the group"],
  persons: ["Lotação da cabina", "Persons per car"],
  speed: ["Velocidade nominal", "Rated speed"],
  door: ["Porta", "Door"],
  doorType: ["Tipo", "Type"],
  doorWidth: ["Abertura livre", "Clear width"],
  speedRow: ["Tabela de aceleração e retardamento, linha de {speed}", "Acceleration table, row for {speed}"],
  speedRowAbove: ["Tabela de aceleração e retardamento, acima de {speed}", "Acceleration table, above {speed}"],
  offTable: [
    "A tabela de aceleração não tem linha para {speed}; foi usada a seguinte, de {row}, a favor da segurança.",
    "The acceleration table has no row for {speed}; the next one, for {row}, was used, which is on the safe side.",
  ],
  doorRow: ["Tabela de portas: {type}", "Door table: {type}"],
  widthRow: ["Tabela de entrada e saída, porta de {width}", "Boarding table, door of {width}"],
  useRow: ["Tabela de capacidade mínima: {use}", "Minimum capacity table: {use}"],
  floorHeight: [
    "O percurso e as paradas dão {height} entre pavimentos, o que é incomum. Confira os dois.",
    "The travel and the stops give {height} between floors, which is unusual. Check both.",
  ],
  capacityAdvice: [
    "Com esta cabina e velocidade são necessários {cars} elevadores. Cabinas maiores, mais velocidade ou portas de abertura central também ajudam.",
    "With this car and speed, {cars} cars are needed. Larger cars, more speed or centre-opening doors also help.",
  ],
  intervalAdvice: [
    "Acrescente um elevador ou encurte a viagem, com mais velocidade ou portas de abertura central.",
    "Add a car, or shorten the round trip with more speed or centre-opening doors.",
  ],
  upPeak: [
    "Pico de subida: as cabinas saem lotadas do pavimento de acesso e a população se divide igualmente entre os andares.",
    "Up-peak: cars leave the entrance floor full, and the population is spread evenly over the floors.",
  ],
  alike: [
    "Todos os elevadores do grupo são iguais e atendem a todas as paradas.",
    "All cars of the group are alike and serve every stop.",
  ],
  noInterval: [
    "Edifícios de apartamentos não têm limite de intervalo de tráfego.",
    "Apartment buildings have no limit on the interval.",
  ],
  travelRow: ["Tabela de velocidades, percurso de {travel}", "Speed table, travel of {travel}"],
  unusualSpeed: [
    "Para este percurso recomenda-se de {low} a {high}.",
    "For this travel, {low} to {high} is recommended.",
  ],
  noRecommendedSpeed: [
    "A tabela de velocidades recomendadas para residências vai só até 90 m de percurso.",
    "The table of recommended speeds for apartments ends at 90 m of travel.",
  ],
  capacityPlot: ["Capacidade de tráfego conforme o número de elevadores", "Handling capacity by number of cars"],
  personsInFiveMinutes: ["Pessoas em 5 minutos", "Persons in 5 minutes"],
  thisGroup: ["Este grupo", "This group"],
  drawing: ["Paradas e elevadores do grupo", "Stops and cars of the group"],
  entrance: ["Acesso", "Entrance"],
});

export const buildingUseText = texts({
  apartments: ["Apartamentos", "Apartments"],
  offices: ["Escritórios de uma única entidade", "Offices with a single tenant"],
  "general-offices": ["Escritórios em geral e consultórios", "General offices and consulting rooms"],
  hotel: ["Hotel", "Hotel"],
  restaurant: ["Restaurante", "Restaurant"],
  hospital: ["Hospital", "Hospital"],
  school: ["Escola", "School"],
  garage: ["Edifício-garagem", "Parking garage"],
  shops: ["Lojas e centros comerciais", "Shops and shopping centres"],
});

export const doorText = texts({
  centre: ["Abertura central", "Centre opening"],
  side: ["Abertura lateral", "Side opening"],
  swing: ["Eixo vertical", "Swing"],
});

export const trafficLabels = {
  steps: texts({
    probableStops: ["Paradas prováveis", "Probable stops"],
    travelTime: ["Tempo de percurso, ida e volta", "Travel time, up and down"],
    accelerationPerStop: ["Aceleração e retardamento por parada", "Acceleration and slowing per stop"],
    accelerationTime: ["Tempo de aceleração e retardamento", "Acceleration and slowing time"],
    doorPerStop: ["Abertura e fechamento por parada", "Door opening and closing per stop"],
    doorTime: ["Tempo de portas", "Door time"],
    timePerPassenger: ["Entrada e saída por passageiro", "Boarding and leaving per passenger"],
    passengerTime: ["Tempo de entrada e saída", "Passenger time"],
    roundTripTime: ["Tempo total de viagem", "Round-trip time"],
    carCapacity: ["Pessoas por elevador em 5 minutos", "Persons per car in 5 minutes"],
    groupCapacity: ["Capacidade de tráfego do grupo", "Handling capacity of the group"],
    requiredShare: ["Parte da população em 5 minutos", "Share of the population in 5 minutes"],
    requiredCapacity: ["Capacidade exigida", "Required capacity"],
    interval: ["Intervalo de tráfego", "Interval"],
    lowestRecommendedSpeed: ["Menor velocidade recomendada", "Lowest recommended speed"],
    highestRecommendedSpeed: ["Maior velocidade recomendada", "Highest recommended speed"],
  }),
  checks: texts({
    capacity: ["Pessoas transportadas em 5 minutos", "Persons carried in 5 minutes"],
    interval: ["Intervalo de tráfego", "Interval between cars"],
  }),
};
