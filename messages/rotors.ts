import { texts } from "./text";

export const rotorText = texts({
  rotors: ["Rotores", "Rotors"],
  models: ["Modelos de rotor", "Rotor models"],
  newModel: ["Novo modelo de rotor", "New rotor model"],
  pickEquipment: ["Escolha o equipamento que o modelo descreve.", "Choose the equipment that the model describes."],
  empty: ["Nenhum modelo de rotor", "No rotor models yet"],
  emptyHint: [
    "Descreva eixos, engrenagens e mancais para ver o que uma trinca faria ao sinal de vibração.",
    "Describe shafts, gears and bearings to see what a crack would do to the vibration signal.",
  ],
  start: ["Ponto de partida", "Starting point"],
  startHint: [
    "Engrenagens e mancais vêm de uma tese publicada; a geometria dos eixos é suposta. Depois, altere o que quiser ou importe um arquivo.",
    "Gears and bearings come from a published thesis; the shaft geometry is assumed. Then change anything, or import a file.",
  ],
  assumed: [
    "A geometria dos eixos e os discos são supostos, não medidos. Troque-os pelos da sua máquina.",
    "The shaft geometry and the disks are assumed, not measured. Replace them with your machine's.",
  ],
  teeth: ["Dentes", "Teeth"],
  model: ["Modelo", "Model"],
  operation: ["Operação e material", "Operation and material"],
  simulation: ["Simulação e pontos de medição", "Simulation and probes"],
  drawing: ["Desenho", "Drawing"],
  staleDrawing: ["Último desenho válido", "Last valid drawing"],
  addGears: ["Adicionar segundo eixo e engrenamento", "Add a second shaft and a mesh"],
  saveFirst: [
    "O modelo tem alterações não salvas. Salve-as ou descarte-as antes de calcular, varrer ou exportar.",
    "The model has unsaved changes. Save or discard them before you calculate, sweep or export.",
  ],
  calculate: ["Fazer um cálculo", "Make a calculation"],
  exportFile: ["Exportar", "Export"],
  exportFor: ["Arquivo para prumo run {method}", "File for prumo run {method}"],
  importFile: ["Importar", "Import"],
  imported: ["Arquivo lido. Confira os dados e salve.", "The file was read. Check the data, then save."],
  notAModel: [
    "O arquivo não é um modelo de rotor. Escolha um arquivo JSON como os que “Exportar” grava.",
    "The file is no rotor model. Choose a JSON file such as “Export” writes.",
  ],
  fileTooLarge: ["Um arquivo de modelo pode ter até {limit} MB.", "A model's file may be up to {limit} MB."],
  badEntry: ["No arquivo, em “{field}”: {problem}", "In the file, at “{field}”: {problem}"],
});

export const startText = texts({
  gearbox: ["Redutor 36/56 (eixos supostos)", "36/56 gearbox (shafts assumed)"],
  bench: ["Bancada 25/40 (eixos supostos)", "25/40 test bench (shafts assumed)"],
  singleShaft: ["Um eixo com disco desbalanceado", "One shaft with an unbalanced disk"],
});

export const sweptText = texts({
  crackDepth: ["Profundidade da trinca", "Crack depth"],
  speed: ["Rotação", "Speed"],
  torque: ["Carga (torque no pinhão)", "Load (torque on the pinion)"],
  nothing: ["Nada: uma só resposta", "Nothing: a single response"],
});

export const sweepText = texts({
  sweeps: ["Varreduras", "Sweeps"],
  sweep: ["Varredura", "Sweep"],
  newSweep: ["Nova varredura", "New sweep"],
  newSweepHint: [
    "Simula o modelo salvo uma vez para cada valor, com a rigidez suavizada em cada passo. Até {points} valores e {steps} milhões de passos ao todo.",
    "Simulates the saved model once for each value, with the stiffness smoothed over each step. Up to {points} values and {steps} million steps in all.",
  ],
  over: ["O que variar", "What to vary"],
  values: ["Valores", "Values"],
  valuesHint: ["Em {unit}, separados por ponto e vírgula.", "In {unit}, separated by semicolons."],
  usualCrack: [
    "O modelo não tem trinca: ela será posta em um dente do pinhão, a 45°.",
    "The model has no crack: it will be put in one tooth of the pinion, at 45°.",
  ],
  run: ["Simular", "Simulate"],
  empty: ["Nenhuma varredura", "No sweeps yet"],
  emptyHint: [
    "Varie a trinca, a rotação ou a carga e compare os sinais. Cada resposta pode virar uma gravação.",
    "Vary the crack, the speed or the load, and compare the signals. Any response can become a recording.",
  ],
  badValue: ["{value}: {problem}", "{value}: {problem}"],
  repeated: ["O valor {value} aparece mais de uma vez.", "The value {value} is given more than once."],
  valueCount: ["Informe de 1 a {most} valores.", "Give from 1 to {most} values."],
  needsMesh: ["Só um modelo com engrenamento tem carga para variar.", "Only a model with a mesh has a load to vary."],
  needsTeeth: [
    "Para variar a trinca, o modelo precisa de um engrenamento calculado pela geometria dos dentes.",
    "To vary the crack, the model needs a mesh that is computed from the teeth's geometry.",
  ],
  tooManySteps: [
    "São mais de {most} milhões de passos ao todo. Use menos valores, ou encurte a duração no modelo.",
    "That is over {most} million steps in all. Use fewer values, or shorten the duration in the model.",
  ],
  asModelled: ["Como no modelo", "As modelled"],
  progress: ["{ended} de {total} pontos terminados", "{ended} of {total} points finished"],
  cancelAll: ["Cancelar tudo", "Cancel all"],
  cancelPoint: ["Cancelar: {point}", "Cancel: {point}"],
  outdated: ["O modelo mudou depois desta varredura", "The model has changed since this sweep"],
  outdatedHint: [
    "Estes resultados, e as gravações feitas deles, são do modelo como era então.",
    "These results, and recordings made from them, are of the model as it was then.",
  ],
  runAgain: ["Repetir com o modelo atual", "Repeat with the current model"],
  point: ["Ponto", "Point"],
  status: ["Situação", "Status"],
  overlay: ["Sobrepor: {point}", "Overlay: {point}"],
  simulated: ["Simulado", "Simulated"],
  results: ["Sinais sobrepostos", "Overlaid signals"],
  harmonic: ["Harmônico do engrenamento", "Mesh harmonic"],
  waveform: ["Sinal no tempo: duas voltas do eixo mais lento", "Time signal: two turns of the slowest shaft"],
  spectrum: ["Espectro", "Spectrum"],
  sidebands: ["Bandas laterais do harmônico {harmonic} do engrenamento", "Sidebands of mesh harmonic {harmonic}"],
  order: ["Ordem do eixo 0", "Order of shaft 0"],
  meshOrder: ["Engrenamento: ordem {order}", "Mesh: order {order}"],
  indicators: ["Indicadores", "Indicators"],
  tooFewTurns: [
    "O trecho mantido tem menos de {fewest} voltas, ou elas têm passos demais, para separar as bandas laterais.",
    "The part kept has under {fewest} turns, or they have too many steps, to tell the sidebands apart.",
  ],
});

export const pointStatusText = texts({
  queued: ["Na fila", "Queued"],
  running: ["Calculando", "Computing"],
  done: ["Pronto", "Done"],
  failed: ["Falhou", "Failed"],
  cancelled: ["Cancelado", "Cancelled"],
});

export const indicatorText = texts({
  rms: ["RMS sem a média", "RMS about the mean"],
  peakToPeak: ["Pico a pico", "Peak to peak"],
  kurtosis: ["Curtose", "Kurtosis"],
  sidebandRatio: ["Razão de bandas laterais", "Sideband ratio"],
});

export const recordingText = texts({
  save: ["Salvar como gravação", "Save as a recording"],
  savePoint: ["Salvar como gravação: {point}", "Save as a recording: {point}"],
  saveAll: ["Salvar todos como gravações", "Save all as recordings"],
  saveHint: [
    "A gravação fica sempre marcada como simulada: no registro, no nome e dentro do arquivo.",
    "The recording is always marked as simulated: in its record, in its name and inside the file.",
  ],
  saving: ["Salvando…", "Saving…"],
  newTestRun: ["Um novo ensaio", "A new test run"],
  testRunName: ["Simulações: {name}", "Simulations: {name}"],
  sampleRate: ["Taxa de amostragem", "Sample rate"],
  sampleRateHint: [
    "O sinal vale até 40 % desta taxa; o que passa de 50 % é filtrado.",
    "The signal holds up to 40 % of this rate; what is above 50 % is filtered out.",
  ],
  noise: ["Ruído branco", "White noise"],
  noiseHint: ["Em relação ao RMS de cada canal. Zero para nenhum.", "Relative to each channel's RMS. Zero for none."],
  seed: ["Semente do ruído", "Seed of the noise"],
  seedHint: ["A mesma semente repete o mesmo ruído.", "The same seed repeats the same noise."],
  notComputed: ["Este ponto não foi calculado.", "This point has not been computed."],
  rateTooHigh: ["O passo de tempo do modelo só permite até {most}.", "The model's time step only allows up to {most}."],
  tooFewSamples: [
    "Restariam menos de {fewest} amostras. Aumente a taxa, ou a duração no modelo.",
    "Under {fewest} samples would remain. Raise the rate, or the duration in the model.",
  ],
  tooManySamples: [
    "A gravação teria mais de {most} milhões de amostras. Reduza a taxa.",
    "The recording would have over {most} million samples. Lower the rate.",
  ],
  fileName: ["simulado-{name}.csv", "simulated-{name}.csv"],
  mark: ["SIMULADO pelo Prumo e não medido", "SIMULATED by Prumo and not measured"],
});

export const rotorExampleText = texts({
  bench: ["Laboratório de rotores (exemplo)", "Rotor laboratory (example)"],
  gearbox: ["Redutor 36/56", "36/56 gearbox"],
  rig: ["Bancada 25/40", "25/40 test bench"],
});
