import { texts } from "../text";

export const slipRingText = texts({
  title: ["Contato de anéis coletores", "Slip-ring contact"],
  summary: [
    "A resistência de contato de cada anel, a partir das medidas entre pares, e seu peso na leitura.",
    "Each ring’s contact resistance, from measurements between pairs, and its weight in the reading.",
  ],
  tests: ["Medições", "Measurements"],
  test: ["Medição", "Measurement"],
  testsHint: [
    "Resistência entre dois anéis, com o sensor em curto.",
    "Resistance between two rings, with the sensor shorted.",
  ],
  name: ["Nome", "Name"],
  r12: ["Anéis 1–2", "Rings 1–2"],
  r13: ["Anéis 1–3", "Rings 1–3"],
  r23: ["Anéis 2–3", "Rings 2–3"],
  resistance: ["Resistência do sensor", "Sensor’s resistance"],
  step: ["Resolução do sensor", "Sensor’s resolution"],
  allowedShare: ["Fração admissível da resolução", "Allowed share of the resolution"],
  inconsistent: [
    "uma medida passa da soma das outras duas. Meça de novo.",
    "one measurement exceeds the sum of the other two. Measure again.",
  ],
  largestNote: ["De todas as medições", "Of all the measurements"],
  advice: [
    "Limpe os anéis, aumente a pressão das escovas ou ligue mais escovas em paralelo.",
    "Clean the rings, press the brushes harder or put more of them in parallel.",
  ],
  plot: ["Contato de cada anel", "Contact of each ring"],
  contactResistance: ["Resistência de contato", "Contact resistance"],
  star: [
    "Cada medida é a soma dos contatos de dois anéis, já descontados os cabos do ohmímetro.",
    "Each measurement is the sum of two rings’ contacts, with the ohmmeter’s leads already taken off.",
  ],
  steady: [
    "O ohmímetro dá a média. Para ver o efeito de vibração e excentricidade, compare os resíduos da calibração estática com os da calibração em funcionamento.",
    "An ohmmeter gives the mean. To see what vibration and run-out add, compare the residuals of the static calibration with those of the running one.",
  ],
});

export const slipRingLabels = {
  steps: texts({
    ring1: ["Anel 1", "Ring 1"],
    ring2: ["Anel 2", "Ring 2"],
    ring3: ["Anel 3", "Ring 3"],
    largest: ["Maior resistência entre dois anéis", "Largest resistance between two rings"],
    shareOfStep: ["Fração da resolução", "Share of the resolution"],
    spanError: ["Perda de sensibilidade", "Loss of sensitivity"],
  }),
  checks: texts({ contact: ["Contato diante da resolução", "Contact against the resolution"] }),
};
