import { texts } from "../text";

export const relubricationText = texts({
  title: ["Relubrificação do motor", "Motor relubrication"],
  summary: [
    "Dá o intervalo de relubrificação e a quantidade de graxa de cada rolamento do motor.",
    "Gives the relubrication interval and the amount of grease for each of the motor's bearings.",
  ],
  source: ["Tabelas de manutenção de motores da WEG", "WEG's motor maintenance tables"],
  runningTime: ["Tempo de funcionamento", "Running time"],
  frame: ["Carcaça", "Frame size"],
  frameHint: [
    "Indica os rolamentos usuais, se você não os informar.",
    "Gives the usual bearings, unless you enter them.",
  ],
  driveEnd: ["Rolamento dianteiro", "Drive-end bearing"],
  nonDriveEnd: ["Rolamento traseiro", "Non-drive-end bearing"],
  bearingHint: ["Como na placa do motor, por exemplo 6309-C3.", "As on the motor's plate, such as 6309-C3."],
  poles: ["Polos", "Poles"],
  polesHint: ["Em motor de duas velocidades, os da alta.", "For a two-speed motor, those of the high speed."],
  frequency: ["Frequência", "Frequency"],
  dailyRunning: ["Funcionamento do motor por dia", "Motor running time per day"],
  bearingTemperature: ["Temperatura do mancal mais quente", "Temperature of the hotter bearing"],
  oddPoles: ["O número de polos é sempre par.", "The number of poles is always even."],
  otherFrequency: ["A tabela só cobre 50 Hz e 60 Hz.", "The table covers 50 Hz and 60 Hz only."],
  noBearing: ["Informe este rolamento ou a carcaça do motor.", "Enter this bearing, or the motor's frame size."],
  notABearing: [
    "“{bearing}” não é uma designação de rolamento como 6309-C3 ou NU 322.",
    "“{bearing}” is not a bearing designation such as 6309-C3 or NU 322.",
  ],
  notListed: [
    "A tabela só cobre os rolamentos 6304 a 6322, e não o {bearing}. Peça o intervalo ao fabricante; na falta da quantidade, a graxa deve ocupar metade do vão livre entre os corpos rolantes.",
    "The table covers bearings 6304 to 6322 only, and not {bearing}. Ask the maker for the interval; failing an amount, grease should take up half the free space between the rolling elements.",
  ],
  tooFast: [
    "A tabela não dá intervalo para o {bearing} em rotação tão alta. Consulte o fabricante.",
    "The table gives no interval for {bearing} at so high a speed. Ask the maker.",
  ],
  pastTheRow: [
    "A linha do {bearing} termina antes desta rotação. Foi usado o seu último valor, {hours}, de uma rotação maior, a favor da segurança.",
    "The row for {bearing} ends before this speed. Its last figure, {hours}, for a higher speed, was used, which is on the safe side.",
  ],
  misprint: [
    "A tabela traz {printed} aqui, o que destoa dos valores vizinhos. Foi usado o do rolamento seguinte, {hours}, a favor da segurança.",
    "The table prints {printed} here, which is out of line with its neighbours. The next bearing's {hours} was used, which is on the safe side.",
  ],
  intervalRow: [
    "Tabela de relubrificação: {bearing}, {poles} polos, {frequency} Hz",
    "Relubrication table: {bearing}, {poles} poles, {frequency} Hz",
  ],
  greaseRow: ["Tabela de relubrificação: {bearing}", "Relubrication table: {bearing}"],
  shortest: [
    "O menor entre os rolamentos que constam da tabela",
    "The shortest among the bearings that are in the table",
  ],
  plan: ["Plano de lubrificação", "Lubrication plan"],
  position: ["Posição", "Position"],
  bearing: ["Designação", "Designation"],
  action: ["O que fazer", "What to do"],
  regrease: ["Relubrificar", "Regrease"],
  sealed: ["Blindado: não recebe graxa; trocar quando gasto", "Sealed: takes no grease; replace when worn"],
  askTheMaker: ["Consultar o fabricante", "Ask the maker"],
  tooHot: [
    "Os intervalos não valem nesta temperatura. Procure a causa: graxa de mais ou de menos, sujeira, correia tensa ou eixo empenado.",
    "The intervals do not hold at this temperature. Look for the cause: too much or too little grease, dirt, a tight belt or a bent shaft.",
  ],
  notHot: [
    "Os mancais trabalham a no máximo 70 °C; isso não foi medido.",
    "The bearings run at 70 °C at most; this was not measured.",
  ],
  runningHours: [
    "Os intervalos contam horas de motor girando. A graxa também envelhece parada, o que a tabela não considera: respeite o prazo do fabricante da graxa.",
    "The intervals count the hours that the motor turns. Grease also ages at rest, which the table leaves out: keep to the grease maker's time limit.",
  ],
  noNipple: [
    "Nesta carcaça o motor pode não ter pino graxeiro.",
    "In this frame size the motor may have no grease nipple.",
  ],
  usualBearings: [
    "Os rolamentos não informados são os usuais de um motor WEG fechado desta carcaça e polaridade. Confira na placa.",
    "Bearings that were not entered are the usual ones of an enclosed WEG motor of this frame size and number of poles. Check them on the plate.",
  ],
  plateFirst: [
    "O que a placa ou o manual do motor indicar prevalece sobre esta tabela.",
    "Whatever the motor's plate or manual says overrules this table.",
  ],
});

export const relubricationLabels = {
  steps: texts({
    interval: ["Intervalo", "Interval"],
    grease: ["Graxa", "Grease"],
    shortestInterval: ["Intervalo de relubrificação do motor", "The motor's relubrication interval"],
    days: ["Dias de serviço até relubrificar", "Days in service until regreasing"],
  }),
  checks: texts({
    listed: ["Consta da tabela", "Is in the table"],
    temperature: ["Temperatura do mancal", "Bearing temperature"],
  }),
};
