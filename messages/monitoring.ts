import { texts } from "./text";

export const monitoringText = texts({
  title: ["Detecção de trincas", "Crack detection"],
  hint: [
    "Com os dentes, o Prumo aponta a engrenagem danificada; com um modelo de rotor, estima a profundidade da trinca.",
    "With the teeth, Prumo names the damaged gear; with a rotor model, it estimates the crack's depth.",
  ],
  setUp: ["Configurar", "Set up"],
  teethHint: ["Em branco, valem os do modelo de rotor.", "If blank, those of the rotor model count."],
  bothTeeth: ["Informe os dentes das duas engrenagens, ou de nenhuma.", "Give the teeth of both gears, or of neither."],
  noModel: ["Nenhum", "None"],
  watched: ["Avaliar cada nova gravação e avisar a equipe", "Score each new recording and alert the team"],
  unwatched: ["Avaliar só ao pedir um laudo", "Score only when a report is asked for"],
  watchHint: [
    "Um ensaio com menos de quatro referências usa também as dos outros ensaios na mesma rotação.",
    "A test run with fewer than four references also uses those of the other runs at the same speed.",
  ],
  speedHint: [
    "Até 5 % da real. Com os dentes do equipamento, permite examinar dente por dente.",
    "Within 5 % of the true one. With the equipment's teeth, it lets each tooth be examined.",
  ],
  outdated: ["Desatualizado", "Out of date"],
  scoreOf: ["{score} para um limiar de {threshold}", "{score} against a threshold of {threshold}"],
  trend: ["Tendência", "Trend"],
  trendPlot: ["Pior gravação de cada ensaio, em ordem de data", "Worst recording of each test run, in order of date"],
  trendTable: [
    "Cada ensaio como foi avaliado, contra as referências de então",
    "Each test run as it was scored, against the references of that time",
  ],
  number: ["Nº", "No."],
  share: ["Pontuação ÷ limiar", "Score ÷ threshold"],
  simulatedRun: ["{name} (simulado)", "{name} (simulated)"],
  alert: [
    "{equipment}, ensaio “{testRun}”: {count, plural, one {a gravação {file} indica} other {# gravações, entre elas {file}, indicam}} dano. Inspecione o engrenamento.",
    "{equipment}, test run “{testRun}”: {count, plural, one {the recording {file} indicates} other {# recordings, {file} among them, indicate}} damage. Inspect the gears.",
  ],
  alertSubject: ["Indício de dano em {equipment}", "Signs of damage in {equipment}"],
});
