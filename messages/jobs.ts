import { texts } from "./text";

export const jobText = texts({
  queued: ["Na fila…", "Waiting in the queue…"],
  running: ["Calculando…", "Computing…"],
  cancelled: ["O cálculo foi cancelado.", "The computation was cancelled."],
  failed: ["O cálculo não terminou", "The computation did not finish"],
  timedOut: [
    "Passou do limite de {seconds} s e foi interrompido. Reduza o tamanho do problema.",
    "It passed the limit of {seconds} s and was stopped. Make the problem smaller.",
  ],
  outOfMemory: [
    "Precisou de mais de {megabytes} MB de memória e foi interrompido. Use arquivos menores ou menos arquivos.",
    "It needed more than {megabytes} MB of memory and was stopped. Use smaller files, or fewer.",
  ],
  crashed: [
    "O processo de cálculo caiu três vezes nesta tarefa. Avise quem administra o Prumo.",
    "The worker died three times on this job. Tell whoever runs Prumo.",
  ],
  diskFull: [
    "O disco do servidor está cheio. Avise quem administra o Prumo.",
    "The server's disk is full. Tell whoever runs Prumo.",
  ],
  unexpected: [
    "Ocorreu um erro interno, registrado no log do servidor. Seus dados estão intactos.",
    "An internal error occurred and was written to the server's log. Your data is intact.",
  ],
});
