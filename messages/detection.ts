import { texts } from "./text";

export const verdictText = texts({
  healthy: ["Saudável", "Healthy"],
  inconclusive: ["Inconclusivo", "Inconclusive"],
  damaged: ["Danificado", "Damaged"],
});

export const indicatorText = texts({
  broad: ["espectro inteiro", "whole spectrum"],
  narrow: ["linhas mais alteradas", "most changed lines"],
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
    "A gravação é curta ou lenta demais para a resolução das referências. Grave ao menos {needed} na mesma taxa.",
    "The recording is too short or too slow for the references' resolution. Record at least {needed} at the same rate.",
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
  duplicate: [
    "A referência “{file}” repete “{twin}” e foi contada uma só vez.",
    "The reference “{file}” repeats “{twin}” and was counted once.",
  ],
});

export const crackReportText = texts({
  method: [
    "Distância espectral às referências, versão {version}",
    "Spectral distance from references, version {version}",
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
  channel: ["Canal decisivo", "Deciding channel"],
  basis: [
    "No canal {channel} ({indicator}), a distância às referências é de {d} dB; a de uma referência típica é de {typical} dB.",
    "On channel {channel} ({indicator}), the distance from the references is {d} dB; a typical reference's is {typical} dB.",
  ],
  sensitivity: [
    "Uma distância de {sensitivity} dB no espectro inteiro do canal mais estável teria sido acusada.",
    "A whole-spectrum distance of {sensitivity} dB on the steadiest channel would have been flagged.",
  ],
  spectrum: ["Espectro de {file}, canal {channel}", "Spectrum of {file}, channel {channel}"],
  spectrumIn: [
    "Espectro de {file}, canal {channel}; 0 dB = 1 ({unit})²/Hz",
    "Spectrum of {file}, channel {channel}; 0 dB = 1 ({unit})²/Hz",
  ],
  frequency: ["Frequência", "Frequency"],
  density: ["Densidade espectral", "Spectral density"],
  referenceRange: ["Faixa das referências", "Range of the references"],
  restsOn: ["Em que o veredito se apoia", "What the verdict rests on"],
  howScored: [
    "O espectro de potência de cada canal ({channels}), em dB e com resolução de {resolution}, é comparado com a média das referências. A distância d é a raiz da média quadrática da diferença, no espectro inteiro e no 1 % de linhas mais alteradas. Ela é dividida pela distância de uma referência típica, e vale o canal de maior razão.",
    "Each channel's power spectrum ({channels}), in dB at a resolution of {resolution}, is compared with the mean of the references. The distance d is the root mean square of the difference, over the whole spectrum and over the 1 % of lines that changed most. It is divided by a typical reference's distance, and the channel with the largest ratio counts.",
  ],
  howBounded: [
    "O limiar vem só das referências. Cada uma das n é deixada de fora e pontuada contra as demais; m e s são a média e o desvio-padrão dos logaritmos dessas pontuações, e t é o quantil de Student para {chance} de alarme falso por indicador.",
    "The threshold comes from the references alone. Each of the n is left out and scored against the rest; m and s are the mean and standard deviation of the logarithms of those scores, and t is Student's quantile for {chance} false alarms per indicator.",
  ],
  heldOut: ["Pontuação de cada referência deixada de fora", "Score of each reference when left out"],
  heldOutFor: [
    "Pontuação de cada referência deixada de fora, para {files}",
    "Score of each reference when left out, for {files}",
  ],
  broadScore: ["Espectro inteiro", "Whole spectrum"],
  narrowScore: ["Linhas mais alteradas", "Most changed lines"],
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
    "“Saudável” significa que nenhuma diferença foi encontrada. Uma trinca pequena pode não alterar o espectro. O método foi conferido com um dente quebrado real, não com uma trinca real.",
    "“Healthy” means that no difference was found. A small crack may leave the spectrum unchanged. The method was checked on a real broken tooth, not on a real crack.",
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
});
