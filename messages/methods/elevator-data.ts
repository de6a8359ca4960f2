import { texts } from "../text";

/** The values of an elevator's data sheet, which are also the inputs of its methods. */
export const dataText = texts({
  use: ["Uso do edifício", "Building use"],
  population: ["População", "Population"],
  stops: ["Paradas", "Stops"],
  travel: ["Percurso", "Travel"],
  cars: ["Elevadores no grupo", "Cars in the group"],
  speed: ["Velocidade nominal", "Rated speed"],
  persons: ["Lotação da cabina", "Persons per car"],
  ratedLoad: ["Carga nominal", "Rated load"],
  carMass: ["Massa do carro vazio", "Empty car mass"],
  counterweightMass: ["Massa do contrapeso", "Counterweight mass"],
  carWidth: ["Largura interna da cabina", "Car inside width"],
  carDepth: ["Profundidade interna da cabina", "Car inside depth"],
  doorType: ["Tipo de porta", "Door type"],
  doorWidth: ["Largura livre da porta", "Door clear width"],
  doorHeight: ["Altura livre da porta", "Door clear height"],
  shaftWidth: ["Largura da caixa", "Shaft width"],
  shaftDepth: ["Profundidade da caixa", "Shaft depth"],
  motorModel: ["Modelo do motor", "Motor model"],
  motorFrame: ["Carcaça do motor", "Motor frame"],
  motorPower: ["Potência do motor", "Motor power"],
  motorSpeed: ["Rotação do motor", "Motor speed"],
  motorInertia: ["Inércia no eixo do motor", "Inertia on the motor shaft"],
  efficiency: ["Rendimento da máquina", "Machine efficiency"],
  ambientTemperature: ["Temperatura da casa de máquinas", "Machine room temperature"],
  supply: ["Alimentação do motor", "Motor supply"],
  brakeSize: ["Tamanho do freio", "Brake size"],
  brakeTorque: ["Torque nominal do freio", "Brake rated torque"],
  brakeTorqueAtSpeed: ["Torque do freio medido em rotação", "Brake torque measured at speed"],
  brakeResponseTime: ["Tempo de resposta do freio", "Brake response time"],
  brakeAirGap: ["Entreferro do freio", "Brake air gap"],
  brakeLargestAirGap: ["Entreferro máximo do fabricante", "Maker’s largest air gap"],
  brakeSafetyFactor: ["Fator de segurança do freio", "Brake safety factor"],
  stoppingTime: ["Tempo de frenagem", "Stopping time"],
  roping: ["Suspensão (1 para 1:1, 2 para 2:1)", "Roping (1 for 1:1, 2 for 2:1)"],
  ropeModel: ["Modelo do cabo", "Rope model"],
  ropeCount: ["Número de cabos", "Number of ropes"],
  ropeDiameter: ["Diâmetro nominal do cabo", "Rope nominal diameter"],
  ropeMeasuredDiameter: ["Menor diâmetro medido do cabo", "Smallest measured rope diameter"],
  ropeBreakingLoad: ["Carga de ruptura de um cabo", "Breaking load of one rope"],
  ropeMassPerLength: ["Massa por metro de um cabo", "Mass per metre of one rope"],
  compensation: ["Compensação do peso dos cabos", "Compensation of rope weight"],
  deceleration: ["Retardamento do carro", "Car deceleration"],
  sheaveDiameter: ["Diâmetro da polia de tração", "Sheave diameter"],
  wrap: ["Ângulo de abraçamento", "Wrap angle"],
  grooveType: ["Tipo de ranhura", "Groove type"],
  grooveAngle: ["Ângulo da ranhura", "Groove angle"],
  undercutAngle: ["Ângulo do recorte", "Undercut angle"],
  grooveHardened: ["Ranhura endurecida", "Hardened groove"],
  simpleBends: ["Polias de desvio com flexão simples", "Pulleys with a simple bend"],
  reverseBends: ["Polias de desvio com flexão reversa", "Pulleys with a reverse bend"],
  pulleyDiameter: ["Diâmetro da menor polia de desvio", "Diameter of the smallest pulley"],
  trippingSpeed: ["Velocidade de desarme do limitador", "Governor tripping speed"],
  safetyGearType: ["Tipo de freio de segurança", "Safety gear type"],
  safetyGearMass: ["Massa admissível do freio de segurança", "Safety gear permissible mass"],
  bufferType: ["Tipo de para-choque", "Buffer type"],
  bufferStroke: ["Curso do para-choque", "Buffer stroke"],
});

export const dataHint = texts({
  population: ["O cálculo “População do edifício” a fornece.", "The “Building population” calculation gives it."],
  stops: ["Inclua o pavimento de acesso.", "Count the entrance floor too."],
  motorInertia: ["Rotor, freio e volante: um quarto do GD².", "Rotor, brake and flywheel: a quarter of GD²."],
  brakeSize: ["6, 8, 10, 12, 14, 16, 18, 20, 25 ou 31.", "6, 8, 10, 12, 14, 16, 18, 20, 25 or 31."],
  notInTables: ["Só para freios fora das tabelas.", "Only for brakes that the tables lack."],
  brakeSafetyFactor: ["Em branco, 2.", "2 if left blank."],
  stoppingTime: ["Em branco, 2,5 s.", "2.5 s if left blank."],
  deceleration: ["Em branco, 0,5 m/s².", "0.5 m/s² if left blank."],
  compensation: ["Em branco, nenhuma.", "None if left blank."],
  undercutAngle: ["0 se não houver recorte.", "0 if there is no undercut."],
});

export const partOfElevatorText = texts({
  building: ["Edifício e tráfego", "Building and traffic"],
  car: ["Carro e contrapeso", "Car and counterweight"],
  shaft: ["Portas e caixa", "Doors and shaft"],
  ropes: ["Cabos", "Ropes"],
  sheave: ["Polias e ranhura", "Sheave and groove"],
  machine: ["Máquina", "Machine"],
  brake: ["Freio da máquina", "Machine brake"],
  safety: ["Limitador, freio de segurança e para-choques", "Governor, safety gear and buffers"],
});

export const certaintyText = texts({
  measured: ["Medido ou de placa", "Measured or on a plate"],
  estimated: ["Estimado", "Estimated"],
});

export const rulesText = texts({
  "nbr-16858": ["NBR 16858 (vigente)", "NBR 16858 (current)"],
  "nm-207": ["NM 207 (até abril de 2024)", "NM 207 (until April 2024)"],
});

export const grooveText = texts({
  v: ["V", "V"],
  undercut: ["U com recorte", "Undercut U"],
  u: ["U sem recorte", "Plain U"],
});

export const safetyGearTypeText = texts({
  instantaneous: ["Instantâneo", "Instantaneous"],
  "captive-roller": ["Instantâneo de rolo cativo", "Instantaneous, captive roller"],
  buffered: ["Instantâneo com efeito amortecido", "Instantaneous with buffered effect"],
  progressive: ["Progressivo", "Progressive"],
});

export const bufferTypeText = texts({ spring: ["De mola", "Spring"], oil: ["Hidráulico", "Oil"] });

export const supplyText = texts({
  "220-delta": ["220 a 240 V, triângulo", "220 to 240 V, delta"],
  "380-star": ["380 a 415 V, estrela", "380 to 415 V, star"],
  "380-delta": ["380 a 415 V, triângulo", "380 to 415 V, delta"],
  "440": ["440 a 460 V", "440 to 460 V"],
  "525": ["525 a 575 V", "525 to 575 V"],
});
