import { texts } from "./text";

export const testRunText = texts({
  testRuns: ["Ensaios", "Test runs"],
  newTestRun: ["Novo ensaio", "New test run"],
  chooseEquipment: [
    "Escolha o equipamento ensaiado. Se ainda não existe, cadastre-o primeiro.",
    "Choose the equipment that was tested. If that is not there yet, add it first.",
  ],
  place: ["Local", "Place"],
  empty: ["Nenhum ensaio ainda", "No test runs yet"],
  emptyHint: [
    "Um ensaio reúne as gravações de vibração de um equipamento.",
    "A test run holds the vibration recordings of one piece of equipment.",
  ],
  rateHint: ["Necessária só para arquivos sem coluna de tempo.", "Needed only for files without a time column."],
  askReport: ["Pedir relatório de trincas", "Ask for a crack report"],
  reportName: ["Relatório de trincas: {name}", "Crack report: {name}"],
  tooManyRecordings: ["Um relatório aceita no máximo {limit} gravações.", "A report takes at most {limit} recordings."],
});

export const recordingText = texts({
  recordings: ["Gravações", "Recordings"],
  drop: ["Arraste as gravações para cá", "Drag recordings here"],
  dropHint: [
    "CSV ou texto (também de osciloscópio e do phyphox), xlsx, MAT, WAV, LVM, TDMS, UFF, npy ou npz.",
    "CSV or text (from oscilloscopes and phyphox too), xlsx, MAT, WAV, LVM, TDMS, UFF, npy or npz.",
  ],
  choose: ["Escolher arquivos", "Choose files"],
  dismiss: ["Dispensar", "Dismiss"],
  empty: ["Nenhuma gravação ainda", "No recordings yet"],
  emptyHint: [
    "Envie ao menos quatro da máquina saudável, em cargas variadas, e as que você quer examinar.",
    "Upload at least four of the healthy machine, at various loads, and the ones that you want to examine.",
  ],
  referenceHint: [
    "Marque como referência ao menos quatro gravações da máquina saudável, abrangendo as cargas de trabalho. As demais serão examinadas.",
    "Mark at least four recordings of the healthy machine as references, spanning the working loads. The rest will be examined.",
  ],
  markReference: ["Usar {name} como referência", "Use {name} as a reference"],
  reading: ["Leitura", "Reading"],
  notRead: ["Ainda não lida", "Not read yet"],
  read: ["Lida", "Read"],
  readWithWarnings: ["Lida, com avisos", "Read, with warnings"],
  unreadable: ["Ilegível", "Unreadable"],
  channels: ["Canais", "Channels"],
  channel: ["Canal", "Channel"],
  unit: ["Unidade", "Unit"],
  samples: ["Amostras", "Samples"],
  rate: ["Taxa", "Rate"],
  first: ["Primeiro valor", "First value"],
  mean: ["Média", "Mean"],
  rms: ["RMS", "RMS"],
  time: ["Tempo", "Time"],
  sampleNumber: ["Amostra", "Sample"],
  channelPlot: ["Canal {name}", "Channel {name}"],
  simulated: ["Simulada", "Simulated"],
  download: ["Baixar o original", "Download the original"],
  howRead: ["Como o arquivo foi lido", "How the file was read"],
  howReadHint: [
    "Se algo estiver errado, corrija aqui. O arquivo original não muda.",
    "If something is wrong, correct it here. The original file does not change.",
  ],
  readAgain: ["Ler de novo", "Read again"],
  automatic: ["Automático", "Automatic"],
  automaticAs: ["Automático: {value}", "Automatic: {value}"],
  zeroForNone: ["0 se não houver.", "0 for none."],
  topOfFile: ["Início do arquivo", "Top of the file"],
});

export const layoutText = texts({
  encoding: ["Codificação", "Encoding"],
  delimiter: ["Separador de colunas", "Column delimiter"],
  decimal: ["Marca decimal", "Decimal mark"],
  headerLine: ["Linha dos nomes", "Line of names"],
  firstDataLine: ["Primeira linha de dados", "First line of data"],
  timeColumn: ["Coluna do tempo", "Time column"],
  timeUnit: ["Unidade do tempo", "Time unit"],
});

export const markText = texts({
  "\t": ["tabulação", "tab"],
  ";": ["ponto e vírgula", "semicolon"],
  ",": ["vírgula", "comma"],
  ".": ["ponto", "point"],
  "|": ["barra vertical", "vertical bar"],
  " ": ["espaços", "spaces"],
  none: ["uma só coluna", "a single column"],
});

export const uploadText = texts({
  sending: ["{name}: {share} enviados", "{name}: {share} sent"],
  waiting: [
    "{name}: sem conexão. O envio continua quando ela voltar.",
    "{name}: no connection. The upload goes on when it is back.",
  ],
  storing: ["{name}: conferindo e guardando…", "{name}: checking and storing…"],
  more: ["mais {count} na fila", "{count} more to come"],
  stop: ["Parar o envio", "Stop the upload"],
  unfinished: ["O envio de {name} parou em {share}", "The upload of {name} stopped at {share}"],
  unfinishedHint: [
    "Escolha o mesmo arquivo para continuar de onde parou.",
    "Choose the same file to go on from there.",
  ],
  resume: ["Continuar", "Resume"],
  discard: ["Descartar", "Discard"],
  cannotRead: [
    "O navegador não consegue ler este arquivo. Ele pode ser uma pasta, ou ter sido movido ou alterado.",
    "The browser cannot read this file. It may be a folder, or have been moved or changed.",
  ],
  partDamaged: [
    "Uma parte do arquivo chegou danificada. Tente de novo.",
    "A part of the file arrived damaged. Try again.",
  ],
  partsMissing: ["Faltam partes do arquivo. Tente de novo.", "Parts of the file are missing. Try again."],
  alreadyWhole: [
    "Um arquivo com este nome e tamanho está sendo guardado. Tente de novo em instantes.",
    "A file of this name and size is being stored. Try again in a moment.",
  ],
  tooManyUnfinished: [
    "Você tem envios inacabados demais. Conclua ou descarte alguns.",
    "You have too many unfinished uploads. Finish or discard some.",
  ],
});

export const datasetText = texts({
  datasets: ["Conjuntos de dados", "Datasets"],
  newDataset: ["Novo conjunto", "New dataset"],
  empty: ["Nenhum conjunto de dados ainda", "No datasets yet"],
  emptyHint: [
    "Reúna gravações, descreva as condições de cada uma e congele uma versão para citar e compartilhar.",
    "Gather recordings, describe the conditions of each, and freeze a version to cite and share.",
  ],
  authorsHint: ["Separe os nomes com ponto e vírgula.", "Part the names with semicolons."],
  citationHint: [
    "Opcional. Em branco, é feita com os autores, o ano, o nome e a versão.",
    "Optional. Left empty, it is made of the authors, year, name and version.",
  ],
  noLicence: ["Ainda não escolhida", "Not chosen yet"],
  latest: ["Última versão", "Latest version"],
  addTestRun: ["Incluir ensaio", "Add a test run"],
  addTestRunHint: [
    "Inclui todas as gravações do ensaio escolhido.",
    "Adds every recording of the test run that you choose.",
  ],
  addRecording: ["Incluir gravação", "Add a recording"],
  noRecordingsHint: [
    "Inclua um ensaio inteiro, ou gravações uma a uma.",
    "Add a whole test run, or recordings one by one.",
  ],
  emptyTestRun: ["Este ensaio não tem gravações.", "This test run has no recordings."],
  tooManyRecordings: ["Um conjunto aceita no máximo {limit} gravações.", "A dataset takes at most {limit} recordings."],
  newColumn: ["Nova coluna", "New column"],
  editColumn: ["Coluna “{name}”", "Column “{name}”"],
  removeColumn: ["Remover a coluna", "Remove the column"],
  unitHint: ["Opcional: %, rpm, mm.", "Optional: %, rpm, mm."],
  columnRepeated: ["Já existe uma coluna “{name}”.", "There is already a column “{name}”."],
  select: ["Selecionar {name}", "Select {name}"],
  selectAll: ["Selecionar todas", "Select all"],
  selected: ["{count, plural, one {# selecionada} other {# selecionadas}}", "{count} selected"],
  setValues: ["Definir valores", "Set values"],
  setValuesHint: [
    "Só os campos que você alterar mudam, em todas as gravações selecionadas.",
    "Only the fields that you change are set, in every selected recording.",
  ],
  editValues: ["Editar os valores de {name}", "Edit the values of {name}"],
  various: ["(vários)", "(various)"],
  takeOut: ["Retirar do conjunto", "Take out of the dataset"],
  versions: ["Versões congeladas", "Frozen versions"],
  versionsHint: [
    "Uma versão nunca muda, mesmo que as gravações mudem ou vão para a lixeira. É ela que se cita e se compartilha.",
    "A version never changes, even if its recordings do or go to the bin. It is what you cite and share.",
  ],
  version: ["Versão", "Version"],
  versionNumber: ["Versão {number}", "Version {number}"],
  freeze: ["Congelar versão", "Freeze a version"],
  freezeHint: [
    "A versão guarda {count, plural, one {a gravação} other {as # gravações}}, com valores, calibrações e os dados e observações dos ensaios, como estão agora.",
    "The version keeps {count, plural, one {the recording} other {the # recordings}} as of now, with values, calibrations, and the test runs’ details and notes.",
  ],
  freezeNow: ["Congelar", "Freeze"],
  frozenAt: ["Congelada em", "Frozen on"],
  checksum: ["Soma de verificação (SHA-256)", "Checksum (SHA-256)"],
  publisher: ["Publicado por", "Published by"],
  size: ["Tamanho", "Size"],
  downloadZip: ["Baixar zip", "Download zip"],
  downloadFile: ["Baixar {name}", "Download {name}"],
  holdsSimulated: ["Contém simulações", "Has simulations"],
  nothingToFreeze: ["Inclua ao menos uma gravação.", "Add at least one recording."],
  creditMissing: ["Informe os autores e a licença.", "Give the authors and the licence."],
  holdsUnread: ["{name} ainda não foi lida. Aguarde a leitura.", "{name} has not been read yet. Wait until it has."],
  holdsUnreadable: [
    "{name} é ilegível. Corrija a leitura, ou retire-a do conjunto.",
    "{name} is unreadable. Correct how it is read, or take it out of the dataset.",
  ],
  exampleName: ["Redutor sob carga (exemplo)", "Gearbox under load (example)"],
  exampleDescription: [
    "Exemplo, com sinais simulados. A carga foi tirada dos nomes dos arquivos.",
    "An example, of simulated signals. The load was taken from the names of the files.",
  ],
  exampleColumn: ["Carga", "Load"],
  import: ["Importar de outro Prumo", "Import from another Prumo"],
  dropZip: ["Arraste o zip de um conjunto para cá", "Drag a dataset’s zip here"],
  dropZipHint: ["A soma de verificação de cada arquivo é conferida.", "The checksum of every file is verified."],
});

export const columnKindText = texts({
  condition: ["Condição (carga, rotação…)", "Condition (load, speed…)"],
  sensor: ["Sensor (modelo, posição…)", "Sensor (model, position…)"],
  label: ["Rótulo (saudável, trincado…)", "Label (healthy, cracked…)"],
});

export const licenceText = texts({
  "CC-BY-4.0": ["CC BY 4.0: uso livre, com crédito", "CC BY 4.0: free to use, with credit"],
  "CC-BY-SA-4.0": ["CC BY-SA 4.0: com crédito e a mesma licença", "CC BY-SA 4.0: with credit and the same licence"],
  "CC-BY-NC-4.0": ["CC BY-NC 4.0: com crédito, sem uso comercial", "CC BY-NC 4.0: with credit, no commercial use"],
  "CC0-1.0": ["CC0 1.0: domínio público", "CC0 1.0: public domain"],
  "ODbL-1.0": ["ODbL 1.0: base de dados aberta", "ODbL 1.0: open database"],
  "other-closed": ["Todos os direitos reservados", "All rights reserved"],
});

export const patternText = texts({
  fromNames: ["Preencher pelos nomes", "Fill from file names"],
  hint: [
    "Diga o que cada pedaço deste nome significa, por exemplo “estado” ou “carga”. Deixe os outros em branco.",
    "Say what each piece of this name means, such as “state” or “load”. Leave the others empty.",
  ],
  example: ["Nome de exemplo", "Example name"],
  piece: ["Pedaço {number}: {piece}", "Piece {number}: {piece}"],
  skipped: ["ignorar", "skip"],
  pattern: ["Padrão", "Pattern"],
  patternHint: [
    "Feito pelos campos acima, e pode ser editado: entre chaves vai uma coluna, e * pula qualquer trecho.",
    "Made by the fields above, and you may edit it: a column goes in braces, and * skips anything.",
  ],
  matched: ["{count} de {total} nomes seguem o padrão.", "{count} of {total} names follow the pattern."],
  othersKept: ["As outras gravações ficam como estão.", "The other recordings are left as they are."],
  noMatch: ["Não segue", "No match"],
  reword: ["Trocar abreviações por palavras", "Replace abbreviations with words"],
  rewordOne: ["{column}: “{value}”", "{column}: “{value}”"],
  apply: ["Preencher", "Fill in"],
});

export const shareText = texts({
  sharing: ["Compartilhamento", "Sharing"],
  hint: [
    "Quem recebe vê e baixa só esta versão. Revogar não apaga o que já foi baixado ou copiado.",
    "Others see and download this version alone. Revoking does not erase what they have downloaded or copied.",
  ],
  private: ["Só a sua equipe vê esta versão.", "Only your team sees this version."],
  shares: ["Compartilhamentos", "Shares"],
  withTeam: ["Compartilhar com equipe", "Share with a team"],
  share: ["Compartilhar", "Share"],
  myTeams: ["Ou uma das suas equipes:", "Or one of your own teams:"],
  address: ["Endereço da equipe", "The team’s address"],
  addressHint: [
    "Peça à outra equipe: ele está na página “Conjuntos de dados” dela.",
    "Ask the other team for it: it is on their “Datasets” page.",
  ],
  ownAddress: ["Endereço da sua equipe", "Your team’s address"],
  ownAddressHint: [
    "Passe-o a outra equipe deste Prumo para receber um conjunto. Ele não dá acesso a nada seu.",
    "Give it to another team on this Prumo to receive a dataset. It opens nothing of yours.",
  ],
  noSuchTeam: ["Este não é o endereço de uma equipe deste Prumo.", "This is not the address of a team on this Prumo."],
  ownTeam: ["Este é o endereço da sua própria equipe.", "This is your own team’s address."],
  link: ["Link público", "Public link"],
  linkHint: [
    "Quem tiver o link abre a versão, sem conta. Copie-o agora: ele não é mostrado de novo.",
    "Whoever has the link opens the version, with no account. Copy it now: it is not shown again.",
  ],
  linkInvalid: ["Este link não existe ou foi revogado.", "This link does not exist, or was revoked."],
  sharedWithUs: ["Compartilhados com a sua equipe", "Shared with your team"],
  sharedBy: ["Compartilhado por", "Shared by"],
  sharedAt: ["Compartilhado em", "Shared on"],
  copy: ["Copiar para a minha equipe", "Copy to my team"],
  copyHint: [
    "Compartilhado por {team}. Copie-o para ver os sinais e analisá-los.",
    "Shared by {team}. Copy it to view its signals and analyse them.",
  ],
});

export const packageText = texts({
  badZip: [
    "O arquivo não é um zip, ou está danificado ou incompleto.",
    "The file is not a zip, or is damaged or incomplete.",
  ],
  encrypted: ["O zip tem senha. Envie-o sem ela.", "The zip has a password. Send it without one."],
  unsafePath: ["O zip tem um arquivo que aponta para fora dele.", "The zip has a file that points outside it."],
  tooManyEntries: ["O zip tem mais de {limit} arquivos.", "The zip has more than {limit} files."],
  noDescriptor: [
    "O zip não tem um datapackage.json. Gravações avulsas são enviadas em um ensaio.",
    "The zip has no datapackage.json. Loose recordings are uploaded to a test run.",
  ],
  notJson: ["O datapackage.json está danificado.", "The datapackage.json is damaged."],
  notFromPrumo: [
    "Este pacote não foi feito pelo Prumo. Descompacte-o e envie as gravações a um ensaio.",
    "This package was not made by Prumo. Unpack it, and upload its recordings to a test run.",
  ],
  newerFormat: [
    "Este pacote vem de um Prumo mais novo. Atualize este.",
    "This package comes from a newer Prumo. Update this one.",
  ],
  badDescriptor: [
    "O datapackage.json tem um valor inválido em “{place}”.",
    "The datapackage.json has a bad value at “{place}”.",
  ],
  fileMissing: ["Falta no zip o arquivo {path}.", "The zip lacks the file {path}."],
  fileChanged: [
    "{path} não confere com sua soma de verificação: foi alterado ou danificado. Nada foi importado.",
    "{path} does not match its checksum: it was changed or damaged. Nothing was imported.",
  ],
  fileTooLarge: ["Descompactado, {path} passa de {limit} MB.", "Unpacked, {path} is over {limit} MB."],
  tooLarge: ["Descompactado, o pacote passa de {limit} MB.", "Unpacked, the package is over {limit} MB."],
});
