import { texts } from "../text";

export const signalInputText = texts({
  file: ["Gravação", "Recording"],
  channel: ["Canal", "Channel"],
  channelHint: ["Em branco, o primeiro.", "The first, if left blank."],
  rate: ["Taxa de amostragem", "Sample rate"],
  rateHint: ["Em branco, a do arquivo.", "The file’s, if left blank."],
  window: ["Janela", "Window"],
  segment: ["Amostras por segmento", "Samples per segment"],
  segmentHint: ["Mais amostras separam frequências mais próximas.", "More samples tell closer frequencies apart."],
  overlap: ["Sobreposição", "Overlap"],
  maxFrequency: ["Mostrar até", "Show up to"],
  maxFrequencyHint: ["Em branco, metade da taxa.", "Half the rate, if left blank."],
  repeats: ["Repetições", "Repeats"],
  repeat: ["Repetição", "Repeat"],
  repeatsHint: [
    "Outras gravações da mesma condição, que entram na média.",
    "Other recordings of the same condition, to average in.",
  ],
  filter: ["Filtro", "Filter"],
  cutoff: ["Frequência de corte", "Cut-off frequency"],
  from: ["De", "From"],
  to: ["Até", "To"],
  order: ["Ordem", "Order"],
  band: ["Faixa a demodular", "Band to demodulate"],
  speed: ["Rotação nominal", "Nominal speed"],
  speedHint: ["Do eixo em estudo.", "Of the shaft under study."],
  teeth: ["Dentes", "Teeth"],
  teethHint: ["Da engrenagem nesse eixo.", "Of the gear on that shaft."],
  speedRange: ["Faixa de busca da rotação", "Speed search range"],
  speedRangeHint: [
    "Para mais e para menos. Com 0, a rotação é tomada como exata.",
    "Either way. With 0, the speed is taken as exact.",
  ],
  tacho: ["Tacômetro", "Tacho"],
  tachoChannel: ["Canal dos pulsos", "Pulse channel"],
  pulses: ["Pulsos por volta", "Pulses per turn"],
  earlier: ["Gravações anteriores", "Earlier recordings"],
  earlierHint: [
    "Do mesmo ensaio. O NA4 compara o resíduo com o delas.",
    "Of the same test. NA4 compares the residual with theirs.",
  ],
  reference: ["Referência saudável", "Healthy reference"],
  modes: ["Modos", "Modes"],
  siftings: ["Peneiramentos por modo", "Siftings per mode"],
  alpha: ["Penalidade de banda", "Bandwidth penalty"],
  alphaHint: ["Quanto maior, mais estreitos os modos.", "The greater, the narrower the modes."],
  tolerance: ["Tolerância", "Tolerance"],
  toleranceHint: ["Com 0, todas as iterações são feitas.", "With 0, every iteration is run."],
  maxIterations: ["Máximo de iterações", "Most iterations"],
});

export const windowText = texts({
  hann: ["Hann", "Hann"],
  hamming: ["Hamming", "Hamming"],
  blackman: ["Blackman", "Blackman"],
  "flat-top": ["Topo plano", "Flat top"],
  rectangular: ["Retangular", "Rectangular"],
});

export const filterText = texts({
  lowPass: ["Passa-baixa", "Low-pass"],
  highPass: ["Passa-alta", "High-pass"],
  bandPass: ["Passa-faixa", "Band-pass"],
  bandStop: ["Rejeita-faixa", "Band-stop"],
});

export const signalProblemText = texts({
  noSuchChannel: [
    "{file} não tem o canal “{name}”. Os canais são: {names}.",
    "{file} has no channel “{name}”. Its channels are: {names}.",
  ],
  oneSample: ["{file} tem uma só amostra nesse canal.", "{file} has only one sample in that channel."],
  rateMissing: [
    "{file} não informa a taxa de amostragem. Informe-a.",
    "{file} does not state its sample rate. Give the rate.",
  ],
  rateReplaced: [
    "O arquivo indica {own}, mas foi usada a taxa informada, {rate}.",
    "The file states {own}, but the given rate of {rate} was used.",
  ],
  ratesDiffer: [
    "{file} foi amostrado a {own}, e a gravação em estudo a {wanted}.",
    "{file} was sampled at {own}, and the recording under study at {wanted}.",
  ],
  unitsDiffer: [
    "{file} está em {own}, e a gravação em estudo em {wanted}.",
    "{file} is in {own}, and the recording under study in {wanted}.",
  ],
  firstChannel: [
    "A gravação tem {count} canais. Foi usado o primeiro, “{name}”.",
    "The recording has {count} channels. The first, “{name}”, was used.",
  ],
  constant: [
    "O canal “{name}” é constante. Confira o sensor e o cabo.",
    "The channel “{name}” is constant. Check the sensor and its cable.",
  ],
  aboveNyquist: [
    "Deve ficar abaixo de {limit}, a metade da taxa de amostragem.",
    "Must be below {limit}, which is half the sample rate.",
  ],
  emptyBand: ["O fim da faixa deve ficar acima do início.", "The band must end above where it starts."],
  segmentTooLong: [
    "O segmento não cabe na gravação, que tem {samples} amostras.",
    "The segment does not fit in the recording, which has {samples} samples.",
  ],
  tooManyFrames: [
    "Isso daria mais de {limit, number} segmentos. Use segmentos mais longos.",
    "That would make over {limit, number} segments. Use longer ones.",
  ],
  tooLarge: [
    "Este valor é alto demais para uma gravação tão longa. Reduza-o.",
    "This value is too high for so long a recording. Lower it.",
  ],
  speedMissing: ["Informe a rotação nominal ou um tacômetro.", "Give the nominal speed or a tacho."],
  teethMissing: ["Informe os dentes: o FM4 e o NA4 dependem deles.", "Give the teeth: FM4 and NA4 depend on them."],
  nothingToMeasure: [
    "Para medir a rotação, informe um tacômetro, ou os dentes, a rotação nominal e uma faixa de busca.",
    "To measure the speed, give a tacho, or the teeth, the nominal speed and a search range.",
  ],
  tooFast: [
    "Nessa rotação, uma volta tem menos de {limit} amostras. Confira a rotação e a taxa.",
    "At that speed a turn has fewer than {limit} samples. Check the speed and the rate.",
  ],
  underOneTurn: [
    "Nessa rotação, {file} não chega a uma volta. Confira a rotação e a taxa.",
    "At that speed {file} is shorter than one turn. Check the speed and the rate.",
  ],
  meshTooHigh: [
    "O engrenamento, a {frequency}, é rápido demais para a taxa de amostragem de {file}.",
    "The mesh, at {frequency}, is too fast for the sample rate of {file}.",
  ],
  noMeshLine: [
    "Em {file}, nenhum harmônico de engrenamento se destaca perto de {frequency}. Confira a rotação e os dentes, amplie a faixa de busca, ou zere-a se a rotação for exata.",
    "In {file}, no mesh harmonic stands out near {frequency}. Check the speed and the teeth, widen the search range, or set it to 0 if the speed is exact.",
  ],
  strayPulse: [
    "Em {file}, falta ou sobra um pulso perto de {time}. Confira se esse é o canal do tacômetro.",
    "In {file}, a pulse is missing or false near {time}. Check that this is the tacho’s channel.",
  ],
  fewPulses: [
    "Em {file}, o tacômetro dá {count, plural, one {# pulso} other {# pulsos}}: menos de uma volta inteira.",
    "In {file}, the tacho gives {count, plural, one {# pulse} other {# pulses}}: less than a whole turn.",
  ],
  farFromNominal: [
    "A rotação medida está longe da nominal. Confira os pulsos por volta.",
    "The measured speed is far from the nominal one. Check the pulses per turn.",
  ],
  fewTurns: [
    "A média tem só {count, plural, one {# volta} other {# voltas}} e remove pouco ruído.",
    "The average has only {count, plural, one {# turn} other {# turns}} and removes little noise.",
  ],
  nothingLeft: [
    "Sem o engrenamento, nada resta do sinal para calcular o FM4.",
    "Without the mesh, nothing is left of the signal for FM4.",
  ],
  unlikeRecords: [
    "Os sinais não se sobrepõem, e a diferença diz pouco. Informe a rotação e os dentes, ou um tacômetro, para comparar as médias síncronas.",
    "The signals do not match, so their difference says little. Give the speed and the teeth, or a tacho, to compare their synchronous averages.",
  ],
  unlikeTurns: [
    "As voltas médias pouco se parecem. Confira se a rotação, a carga e o sensor eram os mesmos; se eram, a máquina mudou muito.",
    "The averaged turns are little alike. Check that speed, load and sensor were the same; if so, the machine has changed much.",
  ],
  fewerModes: [
    "O sinal deixa de oscilar após {count, plural, one {# modo} other {# modos}}.",
    "The signal no longer oscillates after {count, plural, one {# mode} other {# modes}}.",
  ],
  notSettled: [
    "Os modos ainda mudavam. Permita mais iterações ou mude o número de modos.",
    "The modes were still changing. Allow more iterations, or change the number of modes.",
  ],
});
