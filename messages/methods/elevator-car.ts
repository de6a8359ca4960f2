import { texts } from "../text";

export const carText = texts({
  title: ["Cabina e caixa do elevador", "Elevator car and shaft"],
  summary: [
    "Lotação, carga e área da cabina, portas, dimensões da caixa e acessibilidade.",
    "Persons, load and floor area of the car, doors, shaft sizes and accessibility.",
  ],
  accessibility: ["Verificar acessibilidade (NM 313)", "Check accessibility (NM 313)"],
  car: ["Cabina", "Car"],
  door: ["Porta", "Door"],
  shaft: ["Caixa", "Shaft"],
  areaTable: ["Tabela de área útil, interpolada", "Table of floor areas, interpolated"],
  frontRow: ["Tabela da frente da caixa: {type}, {width}", "Table of shaft fronts: {type}, {width}"],
  loadOffTable: [
    "A tabela de áreas vai de 450 a 1950 kg; a área máxima foi extrapolada.",
    "The table of areas runs from 450 to 1950 kg; the largest area was extrapolated.",
  ],
  personsOffTable: [
    "A tabela de áreas vai de 6 a 26 pessoas; a área mínima foi extrapolada.",
    "The table of areas runs from 6 to 26 persons; the smallest area was extrapolated.",
  ],
  noFront: [
    "A tabela da frente da caixa não tem esta porta; a largura da caixa foi verificada só pela da cabina.",
    "The table of shaft fronts lacks this door; the shaft’s width was checked by the car’s alone.",
  ],
  wideDoor: [
    "A tabela da frente da caixa termina em portas de 1 m, cuja linha foi usada. Esta porta pede mais: consulte o fabricante.",
    "The table of shaft fronts ends at doors of 1 m, whose row was used. This door needs more: ask its maker.",
  ],
  swingDepth: [
    "Portas de eixo vertical recebem a folga de profundidade das de abertura lateral.",
    "Swing doors are given the depth allowance of side-opening ones.",
  ],
  accessibleScope: [
    "Da acessibilidade, só se verificam as medidas da cabina e o tipo de porta; botoeiras, sinalização e corrimãos, não.",
    "Of accessibility, only the car’s size and the door’s type are checked; controls, signals and handrails are not.",
  ],
  loadAdvice: [
    "Reduza a lotação indicada: cada pessoa conta 75 kg.",
    "Lower the stated number of persons: each counts as 75 kg.",
  ],
  largeCarAdvice: [
    "Cabe mais gente do que a carga nominal permite. Reduza a área ou aumente a carga nominal.",
    "More people fit than the rated load allows. Reduce the floor area or raise the rated load.",
  ],
  smallCarAdvice: [
    "Reduza a lotação indicada, ou amplie a cabina.",
    "Lower the stated number of persons, or enlarge the car.",
  ],
  doorAdvice: [
    "Troque as portas por outras de ao menos 0,80 m por 2,00 m.",
    "Replace the doors with ones of at least 0.80 m by 2.00 m.",
  ],
  shaftAdvice: [
    "A caixa é menor que a sugerida. Confira as folgas com o fabricante das portas e do carro.",
    "The shaft is smaller than suggested. Check the clearances with the maker of the doors and car.",
  ],
  accessibleAdvice: [
    "Uma cadeira de rodas pede uma cabina de 1,10 m por 1,40 m.",
    "A wheelchair needs a car of 1.10 m by 1.40 m.",
  ],
  automaticDoors: ["Instale portas corrediças automáticas.", "Fit automatic sliding doors."],
});

export const carLabels = {
  steps: texts({
    personsLoad: ["Carga da lotação", "Load of the stated persons"],
    area: ["Área útil", "Floor area"],
    largestArea: ["Maior área para a carga", "Largest area for the load"],
    smallestArea: ["Menor área para a lotação", "Smallest area for the persons"],
    shaftFront: ["Frente da caixa para a porta", "Shaft front for the door"],
    leastShaftWidth: ["Largura sugerida da caixa", "Suggested shaft width"],
    leastShaftDepth: ["Profundidade sugerida da caixa", "Suggested shaft depth"],
  }),
  checks: texts({
    ratedLoad: ["Carga nominal para a lotação", "Rated load for the persons"],
    largestArea: ["Área da cabina para a carga", "Car area for the load"],
    smallestArea: ["Área da cabina para a lotação", "Car area for the persons"],
    doorWidth: ["Largura da porta", "Door width"],
    doorHeight: ["Altura da porta", "Door height"],
    shaftWidth: ["Largura da caixa", "Shaft width"],
    shaftDepth: ["Profundidade da caixa", "Shaft depth"],
    accessibleWidth: ["Largura de cabina acessível", "Width of an accessible car"],
    accessibleDepth: ["Profundidade de cabina acessível", "Depth of an accessible car"],
    accessibleDoor: ["Porta acessível", "Accessible door"],
  }),
};
