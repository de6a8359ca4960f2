import { texts } from "../text";

export const calibrationText = texts({
  title: ["Calibração linear", "Linear calibration"],
  summary: [
    "Regressão e análise de variância, testes t entre repetições, histerese e conversão de leituras com incerteza.",
    "Regression and analysis of variance, t tests between repetitions, hysteresis, and readings turned into values with their uncertainty.",
  ],
  xUnit: ["Unidade do valor aplicado", "Unit of the applied value"],
  yUnit: ["Unidade da leitura", "Unit of the reading"],
  withUnit: ["{label} ({unit})", "{label} ({unit})"],
  series: ["Séries", "Series"],
  oneSeries: ["Série", "Series"],
  name: ["Nome", "Name"],
  appliedValues: ["Valores aplicados", "Applied values"],
  applied: ["Valor aplicado", "Applied value"],
  orderHint: [
    "Na ordem do ensaio, que distingue carga de descarga.",
    "In the order of the test, which tells loading from unloading.",
  ],
  readingValues: ["Leituras", "Readings"],
  reading: ["Leitura", "Reading"],
  confidence: ["Nível de confiança", "Confidence level"],
  poolAnyway: ["Juntar séries que diferem", "Pool series that differ"],
  referenceUncertainty: ["Incerteza do padrão", "Reference’s uncertainty"],
  referenceHint: [
    "Incerteza padrão, na unidade do valor aplicado.",
    "Standard uncertainty, in the applied value’s unit.",
  ],
  allowedHysteresis: ["Histerese admissível", "Allowed hysteresis"],
  readings: ["Leituras a converter", "Readings to convert"],
  unequalLengths: ["Há {x} valores aplicados e {y} leituras.", "There are {x} applied values and {y} readings."],
  oneValue: [
    "Uma reta precisa de ao menos dois valores aplicados diferentes.",
    "A line needs at least two different applied values.",
  ],
  flatLine: [
    "A leitura não muda com o valor aplicado, e por isso não pode ser convertida.",
    "The reading does not change with the applied value, so it cannot be converted.",
  ],
  noHysteresis: [
    "Para a histerese, meça um mesmo valor na carga e na descarga.",
    "For hysteresis, measure one same value when loading and when unloading.",
  ],
  regressionAdvice: [
    "As leituras não acompanham o valor aplicado. Confira a montagem e as colunas.",
    "The readings do not follow the applied value. Check the set-up and the columns.",
  ],
  hysteresisAdvice: ["Procure atrito ou folga no instrumento.", "Look for friction or play in the instrument."],
  hysteresisNote: [
    "Entre as médias de carga e de descarga, em {at}",
    "Between the means of loading and unloading, at {at}",
  ],
  notPooled: [
    "Estas séries diferem: {pairs}. Não há uma curva única; procure a causa e repita o ensaio.",
    "These series differ: {pairs}. There is no single curve; find the cause and repeat the test.",
  ],
  pooledAnyway: [
    "Estas séries diferem, e foram juntadas a pedido: {pairs}.",
    "These series differ, and were pooled on request: {pairs}.",
  ],
  offset: [
    "Os coeficientes concordam, mas no meio da faixa há um desvio sistemático entre {pairs}. Ele entra na dispersão da curva conjunta.",
    "The coefficients agree, but in mid-range there is a systematic offset between {pairs}. It counts in the pooled curve’s scatter.",
  ],
  notConverted: [
    "As leituras não foram convertidas, pois não há uma curva única.",
    "The readings were not converted, as there is no single curve.",
  ],
  extrapolated: [
    "A leitura {reading} fica fora da faixa calibrada.",
    "The reading {reading} is outside the calibrated range.",
  ],
  coverageNote: [
    "t de Student para {confidence} e {degrees} graus de liberdade",
    "Student’s t for {confidence} and {degrees} degrees of freedom",
  ],
  pooled: ["Curva conjunta", "Pooled curve"],
  coefficients: ["Retas de regressão", "Regression lines"],
  variation: ["Coeficiente de variação", "Coefficient of variation"],
  variance: ["Análise de variância", "Analysis of variance"],
  cause: ["Causa de variação", "Source"],
  degrees: ["G. L.", "d.f."],
  sumOfSquares: ["Soma de quadrados", "Sum of squares"],
  meanSquare: ["Quadrado médio", "Mean square"],
  f: ["F", "F"],
  p: ["p", "p"],
  tinyChance: ["< 0,0001", "< 0.0001"],
  regression: ["Regressão", "Regression"],
  residual: ["Resíduo", "Residual"],
  total: ["Total", "Total"],
  comparisons: ["Testes t entre as séries", "t tests between the series"],
  slopeT: ["t da inclinação", "t of the slope"],
  interceptT: ["t do intercepto", "t of the intercept"],
  verdict: ["Conclusão", "Finding"],
  differ: ["Diferem", "Differ"],
  agree: ["Concordam", "Agree"],
  curve: ["Curva de calibração", "Calibration curve"],
  residuals: ["Resíduos", "Residuals"],
  lineBand: ["Faixa de confiança da reta", "Confidence band of the line"],
  readingBand: ["Faixa de uma leitura", "Band of one reading"],
  scatter: [
    "As leituras se dispersam em torno da reta de modo independente, normal e igual em toda a faixa. Um F alto não prova linearidade: olhe os resíduos.",
    "Readings scatter about the line independently, normally and equally over the range. A high F does not prove linearity: look at the residuals.",
  ],
  uncertaintyCovers: [
    "A incerteza cobre a dispersão de uma leitura, o ajuste da reta e o padrão; não cobre deriva nem temperatura. Os coeficientes estão nas unidades dos dados.",
    "The uncertainty covers one reading’s scatter, the fit of the line and the reference; not drift or temperature. The coefficients are in the data’s units.",
  ],
  welch: [
    "Cada par de séries é comparado pelo teste de Welch, sem correção para o número de pares.",
    "Each pair of series is compared by Welch’s test, with no correction for the number of pairs.",
  ],
});

export const calibrationLabels = {
  steps: texts({
    slope: ["Inclinação", "Slope"],
    intercept: ["Intercepto", "Intercept"],
    residualDeviation: ["Desvio padrão dos resíduos", "Residual standard deviation"],
    slopeError: ["Erro padrão da inclinação", "Slope’s standard error"],
    interceptError: ["Erro padrão do intercepto", "Intercept’s standard error"],
    largest: ["Maior histerese", "Largest hysteresis"],
    share: ["Histerese sobre a faixa de leituras", "Hysteresis over the span of readings"],
    coverageFactor: ["Fator de abrangência", "Coverage factor"],
    value: ["Valor", "Value"],
    uncertainty: ["Incerteza expandida", "Expanded uncertainty"],
  }),
  checks: texts({
    regression: ["Regressão significativa", "Significant regression"],
    agreement: ["Concordância entre as séries", "Agreement of the series"],
    hysteresis: ["Histerese", "Hysteresis"],
  }),
};
