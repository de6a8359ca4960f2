import { texts } from "./text";

export const adminText = texts({
  title: ["Administração do servidor", "Server administration"],
  about: ["O estado deste Prumo, somando todas as equipes.", "The state of this Prumo, across all teams."],
  queue: ["Fila de tarefas", "Job queue"],
  working: ["Funcionando", "Working"],
  noWorker: ["Nenhum worker está ativo", "No worker is running"],
  noWorkerHint: [
    "Cálculos, PDFs e e-mails ficam na fila até que “prumo serve” ou “prumo worker” inicie um.",
    "Calculations, PDFs and mail stay queued until “prumo serve” or “prumo worker” starts one.",
  ],
  workers: ["Workers", "Workers"],
  running: ["Em execução", "Running"],
  queued: ["Na fila", "Waiting"],
  longestWait: ["Maior espera", "Longest wait"],
  failed: ["Falhas em 24 h", "Failed in 24 h"],
  unsentMail: ["E-mails por enviar", "Unsent mail"],
  kind: ["Tarefa", "Job"],
  storage: ["Armazenamento", "Storage"],
  database: ["Banco de dados", "Database"],
  files: ["Arquivos das equipes", "Teams' files"],
  free: ["Livre no disco", "Free on disk"],
  diskUse: ["Uso do disco", "Disk in use"],
  diskOf: [
    "{used} de {total} em uso no disco da pasta de dados.",
    "{used} of {total} in use on the data folder's disk.",
  ],
  diskLow: ["O disco está quase cheio", "The disk is nearly full"],
  diskLowHint: ["Libere espaço ou aumente o disco.", "Free some space, or enlarge the disk."],
  fileCount: ["Arquivos", "Files"],
  size: ["Tamanho", "Size"],
  backup: ["Último backup", "Last backup"],
  recent: ["Recente", "Recent"],
  made: ["Feito em", "Made"],
  reason: ["Motivo", "Reason"],
  noBackup: ["Nenhum backup foi feito ainda", "No backup has been made yet"],
  oldBackup: ["O último backup tem mais de dois dias", "The last backup is over two days old"],
  backupHint: [
    "Execute “prumo backup <arquivo>” no servidor e guarde o arquivo em outra máquina.",
    "Run “prumo backup <file>” on the server, and keep the file on another machine.",
  ],
  backupProblem: ["A última tentativa teve um problema", "The latest attempt had a problem"],
});

export const backupKindText = texts({
  manual: ["Pedido no terminal", "Asked for in the terminal"],
  daily: ["Diário", "Daily"],
  migration: ["Antes de uma atualização", "Before an upgrade"],
  restore: ["Antes de uma restauração", "Before a restore"],
});

export const userAccessText = texts({
  adminHelp: ["torna a conta administradora do servidor", "make an account an administrator of the server"],
  removeHelp: ["retira esse direito", "take that right away"],
  secondFactorHelp: [
    "desativa a verificação em duas etapas de quem perdeu o celular",
    "turn off two-factor sign-in for someone who lost their phone",
  ],
  isAdmin: ["{email} agora administra o servidor.", "{email} is now an administrator."],
  isNoAdmin: ["{email} não administra mais o servidor.", "{email} is no longer an administrator."],
  secondFactorOff: [
    "{email} agora entra sem código. As sessões dessa conta foram encerradas.",
    "{email} now signs in without a code. Their sessions were ended.",
  ],
});

export const jobKindText = texts({
  "read-recording": ["Ler uma gravação", "Read a recording"],
  "finish-upload": ["Concluir um envio", "Finish an upload"],
  "copy-dataset": ["Copiar um conjunto de dados", "Copy a dataset"],
  "crack-report": ["Relatório de trincas", "Crack report"],
  "score-recordings": ["Avaliar gravações novas", "Score new recordings"],
  "run-calculation": ["Executar um cálculo", "Run a calculation"],
  "refresh-calculation": ["Atualizar um cálculo", "Update a calculation"],
  "try-calculation": ["Testar outros dados", "Try other inputs"],
  "sweep-point": ["Ponto de uma varredura", "Point of a sweep"],
  "save-response": ["Salvar uma resposta como gravação", "Save a response as a recording"],
  "render-pdf": ["Gerar um PDF", "Make a PDF"],
  "issue-report": ["Emitir uma revisão", "Issue a revision"],
  "import-report": ["Importar um relatório", "Import a report"],
  "export-report": ["Exportar um relatório", "Export a report"],
  "prepare-photo": ["Preparar uma foto", "Prepare a photo"],
  "import-fleet": ["Importar a carteira", "Import the fleet"],
  "export-fleet": ["Exportar a carteira", "Export the fleet"],
  "export-team": ["Exportar uma equipe", "Export a team"],
  "build-example": ["Montar o exemplo", "Build the example"],
});
