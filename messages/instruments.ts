import { texts } from "./text";

export const instrumentText = texts({
  instruments: ["Instrumentos", "Instruments"],
  newInstrument: ["Novo instrumento", "New instrument"],
  empty: ["Nenhum instrumento ainda", "No instruments yet"],
  emptyHint: [
    "Cadastre um sensor ou medidor, emita seu certificado de calibração e aplique-o às gravações.",
    "Add a sensor or a meter, issue its calibration certificate, and apply that to recordings.",
  ],
  calibration: ["Calibração", "Calibration"],
  valid: ["Em dia", "In date"],
  dueSoon: ["Vence em breve", "Due soon"],
  overdue: ["Vencida", "Overdue"],
  none: ["Sem certificado", "No certificate"],
  replaced: ["Substituído", "Replaced"],
  calibrated: ["Gravações calibradas", "Calibrated recordings"],
  noneCalibrated: ["Nenhuma gravação usa estes certificados", "No recording uses these certificates"],
  noneCalibratedHint: [
    "Na página de uma gravação, use Calibrar ao lado do canal e escolha o certificado.",
    "On a recording's page, use Calibrate beside the channel and choose the certificate.",
  ],
  channelBy: ["{channel}: certificado nº {number}", "{channel}: certificate no. {number}"],
  notValidThen: ["Fora da validade", "Not valid then"],
  exampleName: ["Torquímetro da tomada de potência (exemplo)", "Power take-off torquemeter (example)"],
  exampleNotes: [
    "Exemplo. O certificado vem da calibração estática do projeto do torquímetro; as datas são fictícias.",
    "An example. The certificate comes from the static calibration in the torquemeter's project; its dates are made up.",
  ],
});

export const torqueExampleText = texts({
  bench: ["Bancada do torquímetro (exemplo)", "Torquemeter bench (example)"],
  machine: ["Tomada de potência", "Power take-off"],
  testRun: ["Degrau de torque (simulado)", "Torque step (simulated)"],
  notes: [
    "Exemplo. O sinal é inventado, e o certificado do torquímetro o converte de volts em torque.",
    "An example. The signal is made up, and the torquemeter's certificate turns its volts into torque.",
  ],
  file: ["torque-simulado.csv", "simulated-torque.csv"],
  calculation: ["Torque na tomada de potência (simulado)", "Torque at the power take-off (simulated)"],
});

export const certificateText = texts({
  certificates: ["Certificados de calibração", "Calibration certificates"],
  title: ["Certificado de calibração nº {number}", "Calibration certificate no. {number}"],
  ofInstrument: ["{instrument}, certificado nº {number}", "{instrument}, certificate no. {number}"],
  inFull: ["{name} ({sensitivity}, válido de {from} a {to})", "{name} ({sensitivity}, valid from {from} to {to})"],
  option: ["{instrument}, nº {number} ({from} a {to})", "{instrument}, no. {number} ({from} to {to})"],
  issue: ["Emitir certificado", "Issue certificate"],
  issueHint: [
    "O certificado usa o resultado atual do cálculo, e nunca muda depois de emitido.",
    "The certificate takes the calculation's current result, and never changes once it is issued.",
  ],
  empty: ["Nenhum certificado ainda", "No certificates yet"],
  emptyHint: [
    "Cole as medições em um cálculo de calibração linear, salve-o e emita o certificado aqui.",
    "Paste the measurements into a linear calibration, save it, and issue the certificate here.",
  ],
  newCalibration: ["Nova calibração linear", "New linear calibration"],
  issuedOn: ["Calibrado em", "Calibrated on"],
  dueOn: ["Válido até", "Due on"],
  sensitivity: ["Sensibilidade", "Sensitivity"],
  zero: ["Leitura no zero", "Reading at zero"],
  range: ["Faixa calibrada", "Calibrated range"],
  fromTo: ["{low} a {high} {unit}", "{low} to {high} {unit}"],
  withWarnings: ["Com avisos", "With warnings"],
  otherMethod: ["Só uma calibração linear dá um certificado.", "Only a linear calibration gives a certificate."],
  notPooled: [
    "As séries desta calibração diferem entre si, e não há uma reta única para certificar.",
    "The series of this calibration differ, so there is no single line to certify.",
  ],
  failedCheck: [
    "Esta calibração tem uma verificação reprovada. Abra o cálculo para ver qual.",
    "A check of this calibration fails. Open the calculation to see which.",
  ],
  unitsMissing: [
    "Informe no cálculo a unidade do valor aplicado e a da leitura.",
    "In the calculation, give the unit of the applied value and that of the reading.",
  ],
  replacedRun: [
    "O cálculo mudou enquanto isso. Escolha-o de novo.",
    "The calculation has changed meanwhile. Choose it again.",
  ],
  inFuture: ["A calibração não pode ter data futura.", "A calibration cannot be dated in the future."],
  dueTooEarly: ["O vencimento deve ser depois da calibração.", "The due date must come after the calibration."],
});

export const channelCalibrationText = texts({
  calibrate: ["Calibrar {name}", "Calibrate {name}"],
  hint: [
    "Gráficos e análises passam a usar os valores calibrados. O arquivo original não muda.",
    "Plots and analyses then use the calibrated values. The original file does not change.",
  ],
  by: ["Converter por", "Convert by"],
  none: ["Nada: usar os valores do arquivo", "Nothing: use the file's values"],
  typed: ["Sensibilidade do sensor", "The sensor's sensitivity"],
  sensitivityHint: [
    "Como na folha de dados do sensor: 100 mV/g, 10,2 mV/(m/s²), 2 V/kN.",
    "As on the sensor's data sheet: 100 mV/g, 10.2 mV/(m/s²), 2 V/kN.",
  ],
  zeroHint: [
    "Opcional. Na unidade da leitura: mV, para 100 mV/g.",
    "Optional. In the reading's unit: mV, for 100 mV/g.",
  ],
  scope: ["Aplicar a", "Apply to"],
  thisOne: ["Esta gravação", "This recording"],
  wholeRun: ["Todas as gravações do ensaio com este canal", "Every recording of the test run with this channel"],
  fromElsewhere: ["{certificate}, segundo o conjunto de origem", "{certificate}, as its dataset states"],
  typedOnly: ["{sensitivity}, sem certificado", "{sensitivity}, with no certificate"],
  typedWithZero: [
    "{sensitivity} e {zero} no zero, sem certificado",
    "{sensitivity} and {zero} at zero, with no certificate",
  ],
  asInFile: ["Valores como estão no arquivo, antes da calibração.", "Values as the file has them, before calibration."],
  notRead: ["A gravação ainda não foi lida.", "The recording has not been read yet."],
});

export const calibrationNoteText = texts({
  badSensitivity: [
    "Digite um número diferente de zero e as duas unidades, como 100 mV/g ou 2 (mV/V)/kN.",
    "Type a number other than zero and both units, such as 100 mV/g or 2 (mV/V)/kN.",
  ],
  noSuchChannel: [
    "A gravação não tem o canal {name}, e a calibração dele não se aplica.",
    "The recording has no channel {name}, so its calibration does not apply.",
  ],
  unitsDisagree: [
    "O canal {name} está em {unit}, mas a calibração é para leituras em {readingUnit}, e não se aplica.",
    "Channel {name} is in {unit}, but the calibration is for readings in {readingUnit}, so it does not apply.",
  ],
  unitAssumed: [
    "O arquivo não dá a unidade do canal {name}. A calibração supõe {readingUnit}.",
    "The file gives no unit for channel {name}. The calibration takes it to be {readingUnit}.",
  ],
  notValidThen: [
    "O certificado nº {number}, do canal {name}, não era válido na data do ensaio, {date}: vale de {from} a {to}.",
    "Certificate no. {number}, on channel {name}, was not valid on the test run's date, {date}: it runs from {from} to {to}.",
  ],
  outsideRange: [
    "O canal {name} vai de {least} a {greatest} {unit}, e sai da faixa calibrada, de {low} a {high} {unit}.",
    "Channel {name} runs from {least} to {greatest} {unit}, which leaves the calibrated range of {low} to {high} {unit}.",
  ],
});
