import { texts } from "./text";

export const cliText = texts({
  warning: ["Aviso: {warning}", "Warning: {warning}"],
  example: ["Exemplo de entrada:", "Example input:"],
  optional: ["opcional", "optional"],
  noSuchFile: ["O arquivo “{file}” não existe.", "The file “{file}” does not exist."],
  isFolder: ["“{file}” é uma pasta, não um arquivo.", "“{file}” is a folder, not a file."],
  unreadable: ["Não foi possível ler “{file}” ({code}).", "“{file}” could not be read ({code})."],
  unwritable: ["Não foi possível gravar “{file}” ({code}).", "“{file}” could not be written ({code})."],
  jsonTooLarge: ["“{file}” tem mais de {limit} MB.", "“{file}” is larger than {limit} MB."],
  notJson: ["“{file}” não é JSON válido: {message}", "“{file}” is not valid JSON: {message}"],
  notJsonAt: [
    "“{file}” não é JSON válido na linha {line}: {message}",
    "“{file}” is not valid JSON at line {line}: {message}",
  ],
});

export const serveText = texts({
  running: [
    "\nO Prumo está no ar em {url}\nOs dados ficam em {folder}. Ctrl+C encerra.",
    "\nPrumo is running at {url}\nIts data is in {folder}. Ctrl+C stops it.",
  ],
  firstAccount: [
    "\nCrie a primeira conta por este link, que vale uma só vez:\n{url}\n",
    "\nCreate the first account with this one-time link:\n{url}\n",
  ],
  workersRunning: [
    "{count, plural, one {# processo de cálculo} other {# processos de cálculo}} em execução. Ctrl+C encerra.",
    "{count, plural, one {# worker is} other {# workers are}} running. Ctrl+C stops.",
  ],
  stopped: ["O Prumo foi encerrado.", "Prumo has stopped."],
  badSetting: [
    "A variável de ambiente {name} é inválida: {message}",
    "The environment variable {name} is not valid: {message}",
  ],
  portInUse: [
    "A porta {port} já está em uso. Encerre o outro programa ou escolha outra com PORT.",
    "Port {port} is in use. Stop the other program, or choose another with PORT.",
  ],
  cannotListen: ["Não foi possível atender em {address} ({code}).", "Cannot listen on {address} ({code})."],
  unwritableData: [
    "Não foi possível gravar em {folder} ({code}). Escolha outra pasta com PRUMO_DATA.",
    "Cannot write to {folder} ({code}). Choose another folder with PRUMO_DATA.",
  ],
  unreachableData: [
    "O PostgreSQL não roda como root, e outros usuários não entram em {folder}. Escolha com PRUMO_DATA uma pasta fora dela, como /var/lib/prumo.",
    "PostgreSQL does not run as root, and other users cannot enter {folder}. Choose a folder outside it with PRUMO_DATA, such as /var/lib/prumo.",
  ],
  postgresFailed: ["O PostgreSQL embutido não iniciou:\n{output}", "The embedded PostgreSQL did not start:\n{output}"],
  incompleteS3: ["Para guardar os arquivos no S3, defina também {name}.", "To keep files in S3, set {name} as well."],
  s3Failed: ["Não foi possível abrir o bucket do S3: {message}", "The S3 bucket could not be opened: {message}"],
  otherStore: [
    "Os últimos arquivos enviados não estão aqui. Todas as máquinas precisam da mesma pasta PRUMO_DATA/files, ou do mesmo bucket do S3.",
    "The latest uploaded files are not here. Every machine needs the same folder PRUMO_DATA/files, or the same S3 bucket.",
  ],
  newerDatabase: [
    "Estes dados são de uma versão mais nova do Prumo ({name}), e nada foi alterado. Instale essa versão, ou restaure uma cópia de segurança anterior à atualização.",
    "This data belongs to a newer version of Prumo ({name}), and nothing was changed. Install that version, or restore a backup from before the upgrade.",
  ],
  notUnicode: [
    "O banco de dados está em {encoding}, que não guarda todo texto. Crie-o com ENCODING 'UTF8'.",
    "The database is in {encoding}, which cannot hold every text. Create it with ENCODING 'UTF8'.",
  ],
  migrationFailed: [
    "A atualização do banco de dados falhou em {name}: {message}\nOs dados ficaram como estavam, e a versão anterior do Prumo continua a abri-los.",
    "Upgrading the database failed at {name}: {message}\nThe data is as it was, and the previous version of Prumo still opens it.",
  ],
  databaseFailed: [
    "Não foi possível preparar o banco de dados: {message}",
    "The database could not be prepared: {message}",
  ],
});

export const userText = texts({
  unknown: ["Não há conta com o e-mail {email}.", "There is no account with the address {email}."],
  resetLink: [
    "Entregue este link a {email}. Ele vale uma vez, por uma hora:\n{url}",
    "Give this link to {email}. It works once, within an hour:\n{url}",
  ],
});

export const helpText = texts({
  prumo: ["Inspecione, meça, calcule, revise e assine.", "Inspect, measure, calculate, review and sign."],
  json: ["imprime JSON, para programas", "print JSON, for programs"],
  lang: ["idioma das mensagens", "language of messages"],
  help: ["mostra esta ajuda", "show this help"],
  serve: [
    "executa o aplicativo, o banco de dados e os processos de cálculo",
    "run the web app, the database and the workers",
  ],
  dev: ["recarrega quando o código muda", "reload when the code changes"],
  worker: ["executa só os processos de cálculo", "run the workers alone"],
  methods: ["lista os métodos, ou mostra as entradas de um", "list the methods, or show one's inputs"],
  run: ["executa um método de cálculo", "run a method"],
  out: ["grava o resultado completo, com as séries longas", "write the whole result, long arrays included"],
  read: ["mostra os canais de uma gravação", "show a recording's channels"],
  encoding: ["utf-8, utf-16le, windows-1252, …", "utf-8, utf-16le, windows-1252, …"],
  delimiter: ["separador de colunas: , ; | tab space none", "column delimiter: , ; | tab space none"],
  decimal: ["marca decimal: . ou ,", "decimal mark: . or ,"],
  headerLine: ["linha com os nomes das colunas; 0 se não houver", "line of the column names; 0 for none"],
  firstDataLine: ["primeira linha de dados", "first line of data"],
  timeColumn: ["coluna do tempo; 0 se não houver", "column of time; 0 for none"],
  timeUnit: ["unidade do tempo: s, ms, us, ns, min", "unit of time: s, ms, us, ns, min"],
  detect: ["compara gravações com referências saudáveis", "compare recordings with healthy references"],
  reference: ["gravações da máquina saudável, ao menos quatro", "recordings of the healthy machine, at least four"],
  suspect: ["gravações a examinar", "recordings to examine"],
  rate: ["taxa de amostragem dos arquivos sem coluna de tempo", "sample rate of files without a time column"],
  channel: ["usa só este canal", "use this channel alone"],
  import: ["traz dados de uma planilha", "bring data in from a spreadsheet"],
  importFleet: ["lê a carteira de elevadores de um CSV ou xlsx", "read the fleet of elevators from a CSV or xlsx file"],
  importUser: ["conta em nome da qual gravar", "account on whose behalf to store"],
  importTeam: ["equipe, se a conta tiver mais de uma", "team, if the account has several"],
  dryRun: ["mostra o que foi lido, sem gravar", "show what was read, and store nothing"],
  column: ["coluna de um campo, como code=3; 0 se não houver", "column of a field, such as code=3; 0 for none"],
  dateOrder: ["dia primeiro (dmy) ou mês primeiro (mdy)", "day first (dmy) or month first (mdy)"],
  speedUnit: ["unidade das velocidades escritas sem unidade", "unit of speeds written without one"],
  health: ["responde a /api/health em HOST e PORT", "answer /api/health on HOST and PORT"],
  backup: ["grava todos os dados em um arquivo, mesmo em uso", "write all data to one file, even while in use"],
  restore: ["confere uma cópia de segurança e a restaura", "verify a backup and restore it"],
  replaceFile: ["substitui o arquivo, se ele existir", "replace the file if it exists"],
  replaceData: ["substitui os dados atuais, depois de copiá-los", "replace the present data, after backing it up"],
  verifyOnly: ["só confere, sem alterar nada", "only verify, and change nothing"],
  skipDamagedFiles: [
    "segue sem os arquivos enviados que faltem ou estejam danificados",
    "go on without uploaded files that are missing or damaged",
  ],
  user: ["administra as contas", "manage accounts"],
  userList: ["lista as contas e suas equipes", "list the accounts and their teams"],
  userReset: ["imprime um link para redefinir a senha", "print a link to reset a password"],
});
