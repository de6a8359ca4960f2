import { texts } from "./text";

export const verdictText = texts({
  healthy: ["Saudável", "Healthy"],
  inconclusive: ["Inconclusivo", "Inconclusive"],
  damaged: ["Danificado", "Damaged"],
});

export const indicatorText = texts({
  broad: ["espectro inteiro", "whole spectrum"],
  bands: ["faixas largas", "wide bands"],
  narrow: ["linhas mais alteradas", "most changed lines"],
  lines: ["linhas isoladas", "single lines"],
  sidebands: ["família de bandas laterais", "family of sidebands"],
  tooth: ["impacto em um dente", "burst at one tooth"],
});

export const detectHelp = texts({
  teeth: ["dentes do pinhão e da coroa, como 32,80", "teeth of the pinion and the gear, as in 32,80"],
  speed: ["rotação nominal do pinhão, como “1800 rpm”", "nominal speed of the pinion, as in “1800 rpm”"],
  model: [
    "entrada de rotor.response sem trinca, para estimar a profundidade",
    "input of rotor.response without a crack, to estimate the depth",
  ],
});

export const detectionText = texts({
  rate: ["Taxa de amostragem", "Sample rate"],
  noReferences: [
    "Marque como referência as gravações da máquina saudável.",
    "Mark the recordings of the healthy machine as references.",
  ],
  noSuspects: [
    "Todas as gravações são referências. Inclua ao menos uma a examinar.",
    "Every recording is a reference. Add at least one to examine.",
  ],
  tooFewReferences: [
    "Há {count, plural, one {# referência distinta} other {# referências distintas}}. São necessárias ao menos {fewest} para saber quanto a máquina saudável varia.",
    "There {count, plural, one {is # distinct reference} other {are # distinct references}}. At least {fewest} are needed to learn how much the healthy machine varies.",
  ],
  referencesTooShort: [
    "Uma referência é curta demais: cada uma precisa de ao menos {fewest} amostras.",
    "A reference is too short: each needs at least {fewest} samples.",
  ],
  tooShort: [
    "A gravação é curta ou lenta demais para a resolução das referências. Grave ao menos {samples} amostras na mesma taxa.",
    "The recording is too short or too slow for the references' resolution. Record at least {samples} samples at the same rate.",
  ],
  referencesDisagree: [
    "As referências diferem tanto entre si que uma mudança de {change} dB passaria despercebida. Confira se todas são da mesma máquina saudável.",
    "The references differ so much that a change of {change} dB would go unnoticed. Check that all are of the same healthy machine.",
  ],
  isReference: [
    "É a mesma gravação que a referência “{twin}”, e não pode ser julgada contra si mesma.",
    "This is the same recording as the reference “{twin}”, and cannot be judged against itself.",
  ],
  notFinite: [
    "Os valores são grandes ou pequenos demais para um espectro. Confira a escala do arquivo.",
    "The values are too large or too small for a spectrum. Check the file's scale.",
  ],
  flat: [
    "“{file}” tem sinal constante em {channels}. Confira o sensor e o cabo.",
    "“{file}” has a constant signal on {channels}. Check the sensor and its cable.",
  ],
  channelsDiffer: [
    "“{file}” tem os canais {has}, e nenhum dos esperados ({wanted}). Os canais são pareados pelo nome.",
    "“{file}” has the channels {has}, and none of those wanted ({wanted}). Channels are matched by name.",
  ],
  channelsLeftOut: [
    "Canais não usados, por faltarem ou serem constantes na referência “{file}”: {channels}.",
    "Channels left out, being absent or constant in the reference “{file}”: {channels}.",
  ],
  judgedWithout: [
    "“{file}” não tem {channels}: foi julgada só pelos outros canais, que podem não mostrar o dano.",
    "“{file}” lacks {channels}: it was judged on the other channels alone, which may not show the damage.",
  ],
  unitsDiffer: [
    "O canal {channel} de “{file}” está em {unit}, que não se converte em {wanted}, a unidade das referências.",
    "Channel {channel} of “{file}” is in {unit}, which does not convert to {wanted}, the references' unit.",
  ],
  rateMissing: [
    "“{file}” não tem coluna de tempo. Informe a taxa de amostragem.",
    "“{file}” has no time column. Give the sample rate.",
  ],
  ownRate: [
    "“{file}” traz a própria taxa, {rate}, usada no lugar da informada.",
    "“{file}” has its own rate, {rate}, which was used instead of the one given.",
  ],
  ratesDiffer: [
    "As taxas de amostragem diferem: “{file}” foi comparada só até {top}.",
    "Sample rates differ: “{file}” was compared only up to {top}.",
  ],
  noRate: [
    "Nenhuma referência traz a taxa de amostragem: supõe-se que todos os arquivos tenham a mesma.",
    "No reference gives its sample rate: all files are taken to have the same.",
  ],
  byPosition: [
    "Os canais de “{file}” têm outros nomes que os de “{first}”. Em arquivos assim, foram pareados pela ordem.",
    "The channels of “{file}” are named otherwise than those of “{first}”. In such files they were matched by their order.",
  ],
  withoutLines: [
    "“{file}” é mais curta que as referências ou tem outra taxa: as linhas isoladas não foram comparadas.",
    "“{file}” is shorter than the references or has another rate: single lines were not compared.",
  ],
  teeth: ["Dentes do pinhão e da coroa", "Teeth of the pinion and the gear"],
  speed: ["Rotação nominal do pinhão", "Nominal speed of the pinion"],
  teethFormat: [
    "Informe dois números inteiros de 5 a 1000, o do pinhão primeiro, como 32,80.",
    "Give two whole numbers from 5 to 1000, the pinion's first, as in 32,80.",
  ],
  needsSpeed: ["Com os dentes, informe também a rotação nominal.", "With the teeth, give the nominal speed too."],
  needsTeeth: ["Com a rotação, informe também os dentes.", "With the speed, give the teeth too."],
  teethUnused: [
    "Os dentes não foram examinados, só os espectros: “{file}” tem menos de {turns} voltas do eixo mais lento, ou taxa baixa demais para o engrenamento.",
    "The teeth were not examined, only the spectra: “{file}” holds fewer than {turns} turns of the slower shaft, or its rate is too low for the mesh.",
  ],
  meshNotFound: [
    "O engrenamento não foi encontrado em “{file}” a até {tolerance} da rotação esperada, e os dentes não foram examinados. Confira dentes, rotação e taxa, e grave ao menos {turns} voltas do eixo mais lento.",
    "The mesh was not found in “{file}” within {tolerance} of the expected speed, and the teeth were not examined. Check the teeth, speed and rate, and record at least {turns} turns of the slower shaft.",
  ],
  modelWithoutMesh: ["O modelo precisa de dois eixos e um engrenamento.", "The model needs two shafts and a mesh."],
  modelCracked: [
    "O modelo deve ser o da máquina saudável: retire a trinca.",
    "The model must be that of the healthy machine: take out the crack.",
  ],
  modelOtherTeeth: [
    "Sem profundidade: o modelo tem {model} dentes, e a máquina, {machine}.",
    "No depth: the model has {model} teeth, and the machine {machine}.",
  ],
  modelWithoutTeeth: [
    "Sem profundidade: para simular uma trinca, o modelo precisa da largura de face e dos furos das engrenagens.",
    "No depth: to simulate a crack, the model needs the face width and the bores of the gears.",
  ],
  modelFails: [
    "Sem profundidade: o modelo não pôde ser simulado. {problem}",
    "No depth: the model could not be simulated. {problem}",
  ],
  modelUnlike: [
    "Sem profundidade: o modelo não se parece com as referências. A semelhança dos harmônicos de engrenamento é {resemblance}, e o mínimo é {least}. Confira eixos, mancais e ponto de medição.",
    "No depth: the model does not resemble the references. The resemblance of the mesh harmonics is {resemblance}, and {least} is needed. Check the shafts, bearings and probe.",
  ],
  noSingleTooth: [
    "Sem profundidade: a mudança não está em um dente só, como estaria a de uma trinca.",
    "No depth: the change is not at a single tooth, as a crack's would be.",
  ],
  beyondModel: [
    "Sem profundidade: o efeito é maior que o da trinca mais funda simulada, de {depth}. O dente pode estar quebrado.",
    "No depth: the effect exceeds that of the deepest crack simulated, {depth}. The tooth may be broken.",
  ],
  duplicate: [
    "A referência “{file}” repete “{twin}” e foi contada uma só vez.",
    "The reference “{file}” repeats “{twin}” and was counted once.",
  ],
});

export const crackReportText = texts({
  method: [
    "Distância às referências saudáveis, versão {version}",
    "Distance from healthy references, version {version}",
  ],
  someDamaged: [
    "{damaged} de {count, plural, one {# gravação} other {# gravações}} {damaged, plural, one {indica} other {indicam}} dano",
    "{damaged} of {count, plural, one {# recording} other {# recordings}} {damaged, plural, one {indicates} other {indicate}} damage",
  ],
  someInconclusive: [
    "{inconclusive} de {count, plural, one {# gravação} other {# gravações}} sem conclusão",
    "No conclusion for {inconclusive} of {count, plural, one {# recording} other {# recordings}}",
  ],
  noneDamaged: [
    "{count, plural, one {A gravação não difere} other {Nenhuma das # gravações difere}} das referências saudáveis",
    "{count, plural, one {The recording does not differ} other {None of the # recordings differs}} from the healthy references",
  ],
  inspect: [
    "A vibração difere da máquina saudável mais do que as referências diferem entre si. Inspecione o engrenamento.",
    "The vibration differs from the healthy machine's by more than the references differ among themselves. Inspect the gears.",
  ],
  verdicts: ["Vereditos", "Verdicts"],
  verdictsTitle: ["Uma pontuação acima do limiar indica dano", "A score above the threshold indicates damage"],
  recording: ["Gravação", "Recording"],
  reference: ["Referência", "Reference"],
  verdict: ["Veredito", "Verdict"],
  score: ["Pontuação", "Score"],
  threshold: ["Limiar", "Threshold"],
  trueSpeed: ["Rotação real", "True speed"],
  damagedGear: ["Engrenagem danificada", "Damaged gear"],
  depth: ["Profundidade da trinca", "Crack depth"],
  depthRange: ["{estimate} ({low} a {high})", "{estimate} ({low} to {high})"],
  channel: ["Canal decisivo", "Deciding channel"],
  basis: [
    "No canal {channel} ({indicator}), a distância às referências é {d}; a de uma referência típica é {typical}, e o limite, {limit}.",
    "On channel {channel} ({indicator}), the distance from the references is {d}; a typical reference's is {typical}, and the limit {limit}.",
  ],
  gearDamaged: ["Engrenagem com dente danificado: {gear}.", "Gear with a damaged tooth: {gear}."],
  noToothNamed: [
    "Nenhum dente se destaca, e nenhuma engrenagem é apontada.",
    "No tooth stands out, so no gear is named.",
  ],
  sized: [
    "Profundidade estimada por simulação: {depth}. Semelhança do modelo com as referências: {resemblance}.",
    "Depth estimated by simulation: {depth}. Resemblance of the model to the references: {resemblance}.",
  ],
  readings: [
    "Indicadores de {file}, cada um no canal em que mais mudou",
    "Indicators of {file}, each on the channel where it changed most",
  ],
  indicator: ["Indicador", "Indicator"],
  onChannel: ["Canal", "Channel"],
  distance: ["Distância", "Distance"],
  typical: ["Referência típica", "Typical reference"],
  limit: ["Limite", "Limit"],
  fewViews: [
    "Os gráficos são das {count} gravações de maior pontuação.",
    "The plots are those of the {count} recordings with the highest scores.",
  ],
  sensitivity: [
    "Uma distância de {sensitivity} dB no espectro inteiro do canal mais estável teria sido acusada.",
    "A whole-spectrum distance of {sensitivity} dB on the steadiest channel would have been flagged.",
  ],
  spectrum: ["Espectro de {file}, canal {channel}", "Spectrum of {file}, channel {channel}"],
  levelIn: ["{title}; 0 dB = 1 ({unit})²/Hz", "{title}; 0 dB = 1 ({unit})²/Hz"],
  firstMode: [
    "Espectro do primeiro modo (EMD) de {file}, canal {channel}",
    "First mode's spectrum (EMD) of {file}, channel {channel}",
  ],
  envelopeSpectrum: [
    "Espectro do envelope de {file}, canal {channel}",
    "Envelope's spectrum of {file}, channel {channel}",
  ],
  lessHealthy: ["Diferença para a média saudável: {title}", "Difference from the healthy mean: {title}"],
  difference: ["Diferença", "Difference"],
  envelope: ["Envelope de Hilbert de {file}, canal {channel}", "Hilbert envelope of {file}, channel {channel}"],
  turnEnvelope: [
    "Envelope da diferença para a volta saudável média: {file}, canal {channel}, {gear}",
    "Envelope of the difference from the mean healthy turn: {file}, channel {channel}, {gear}",
  ],
  time: ["Tempo", "Time"],
  amplitude: ["Amplitude", "Amplitude"],
  tooth: ["Dentes, a partir de um qualquer", "Teeth, counted from any one"],
  frequency: ["Frequência", "Frequency"],
  density: ["Densidade espectral", "Spectral density"],
  referenceRange: ["Faixa das referências", "Range of the references"],
  restsOn: ["Em que o veredito se apoia", "What the verdict rests on"],
  howScored: [
    "O espectro de potência de cada canal ({channels}), em dB, é comparado com o das referências em três resoluções: {coarse}, {medium} e {fine}. No espectro inteiro, a distância d está em dB; nos demais indicadores, em desvios-padrão. Vale o indicador e o canal mais próximos do seu limite.",
    "Each channel's power spectrum ({channels}), in dB, is compared with the references' at three resolutions: {coarse}, {medium} and {fine}. Over the whole spectrum the distance d is in dB; for the other indicators, in standard deviations. The indicator and channel closest to their limit count.",
  ],
  howAveraged: [
    "Com {pinion} e {gear} dentes, a rotação real vem dos harmônicos de engrenamento ({speed} nas referências). Cada eixo tem a sua média síncrona; dela se tiram o engrenamento e o padrão das referências, e no que sobra procura-se um impacto em um dente.",
    "With {pinion} and {gear} teeth, the true speed comes from the mesh harmonics ({speed} in the references). Each shaft is averaged synchronously; the mesh and the references' own pattern are taken out, and what is left is searched for a burst at one tooth.",
  ],
  withoutTeeth: [
    "Os dentes não foram examinados um a um. Com os dentes do equipamento e a rotação do ensaio, o método acha trincas bem menores e aponta a engrenagem.",
    "The teeth were not examined one by one. With the equipment's teeth and the test run's speed, the method finds much smaller cracks and names the gear.",
  ],
  howBounded: [
    "Os limiares vêm só das referências. Cada uma das n é deixada de fora (a partir de nove, junto com as mais parecidas) e pontuada contra as demais; m e s são a média e o desvio-padrão dos logaritmos dessas pontuações, h é a maior delas, e t é o quantil de Student para o alarme falso do indicador. Ao todo, são no máximo {chance}. Uma distância abaixo de d_min é tida como deriva comum.",
    "The thresholds come from the references alone. Each of the n is left out (from nine up, with those most like it) and scored against the rest; m and s are the mean and standard deviation of the logarithms of those scores, h is the highest of them, and t is Student's quantile for the indicator's false alarms. In all, these are at most {chance}. A distance under d_min is taken for ordinary drift.",
  ],
  heldOut: ["Pontuação de cada referência deixada de fora", "Score of each reference when left out"],
  heldOutFor: [
    "Pontuação de cada referência deixada de fora, para {files}",
    "Score of each reference when left out, for {files}",
  ],
  limits: ["Limites", "Limits"],
  limitChange: [
    "O método acusa mudança, não a sua causa: um sensor deslocado ou uma remontagem também podem dar “danificado”.",
    "The method finds a change, not its cause: a moved sensor or a reassembly can also give “damaged”.",
  ],
  limitConditions: [
    "As referências devem abranger as cargas e rotações das gravações examinadas.",
    "The references must span the loads and speeds of the recordings examined.",
  ],
  limitSmall: [
    "“Saudável” significa que nenhuma diferença foi encontrada. Uma trinca pequena pode passar. O método foi conferido com um dente quebrado real; com trincas, só em simulação.",
    "“Healthy” means that no difference was found. A small crack may pass. The method was checked on a real broken tooth; on cracks, only in simulation.",
  ],
  limitDepth: [
    "A profundidade supõe uma só trinca, a 45°, no início da evolvente e em toda a largura do dente. Nunca foi conferida com uma trinca real: confirme-a por inspeção.",
    "The depth assumes one crack, at 45°, from the start of the involute and across the whole face. It has never been checked on a real crack: confirm it by inspection.",
  ],
  limitEngineer: [
    "Este relatório apoia o engenheiro responsável e não o substitui.",
    "This report supports the responsible engineer and does not replace them.",
  ],
  evidence: ["Gravações usadas", "Recordings used"],
  evidenceTitle: [
    "Cada arquivo é guardado byte a byte, e o SHA-256 o identifica",
    "Each file is kept byte for byte, and its SHA-256 identifies it",
  ],
  role: ["Papel", "Role"],
  examined: ["Examinada", "Examined"],
  samples: ["Amostras", "Samples"],
  rate: ["Taxa", "Rate"],
  checksum: ["SHA-256 (início)", "SHA-256 (start)"],
  origin: ["Origem", "Origin"],
  simulated: ["Simulada", "Simulated"],
  uploaded: ["Enviada", "Uploaded"],
  someSimulated: [
    "{count} das {total} gravações {count, plural, one {é simulada} other {são simuladas}}",
    "{count} of the {total} recordings {count, plural, one {is} other {are}} simulated",
  ],
  simulatedHint: [
    "Um sinal simulado nada prova sobre a máquina real.",
    "A simulated signal proves nothing about the real machine.",
  ],
  calibration: ["Calibração", "Calibration"],
  uncalibrated: ["Nenhuma", "None"],
  byCertificate: ["{channel}: certificado {number}, {instrument}", "{channel}: certificate {number}, {instrument}"],
  bySensitivity: ["{channel}: sensibilidade digitada", "{channel}: typed sensitivity"],
});
