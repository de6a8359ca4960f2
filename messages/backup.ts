import { texts } from "./text";

export const backupText = texts({
  written: [
    "Cópia de segurança gravada em {file}: {rows, plural, one {# registro} other {# registros}}, {files, plural, one {# arquivo} other {# arquivos}}, {megabytes} MB.\nEla dá acesso a todos os dados: guarde-a em lugar seguro, fora desta máquina.",
    "Backup written to {file}: {rows, plural, one {# row} other {# rows}}, {files, plural, one {# file} other {# files}}, {megabytes} MB.\nIt opens all the data: keep it somewhere safe, away from this machine.",
  ],
  verified: [
    "A cópia de {made} está íntegra: {rows, plural, one {# registro} other {# registros}} e {files, plural, one {# arquivo} other {# arquivos}}. Nada foi alterado.",
    "The backup of {made} is sound: {rows, plural, one {# row} other {# rows}} and {files, plural, one {# file} other {# files}}. Nothing was changed.",
  ],
  restored: [
    "A cópia de {made} foi restaurada: {rows, plural, one {# registro} other {# registros}} e {files, plural, one {# arquivo} other {# arquivos}}. O Prumo já pode ser iniciado.",
    "The backup of {made} was restored: {rows, plural, one {# row} other {# rows}} and {files, plural, one {# file} other {# files}}. Prumo can now be started.",
  ],
  previousKept: ["Os dados que havia aqui estão em {file}.", "The data that was here is in {file}."],
  fileExists: [
    "“{file}” já existe. Escolha outro nome, ou use --overwrite.",
    "“{file}” already exists. Choose another name, or use --overwrite.",
  ],
  noPipe: [
    "Uma cópia de segurança não passa pela entrada nem pela saída padrão. Dê o nome de um arquivo.",
    "A backup does not go through the standard input or output. Name a file.",
  ],
  noData: [
    "Não há dados do Prumo aqui. Use os mesmos PRUMO_DATA e DATABASE_URL do servidor.",
    "There is no Prumo data here. Use the same PRUMO_DATA and DATABASE_URL as the server.",
  ],
  failed: ["A cópia de segurança falhou: {message}", "The backup failed: {message}"],
  restoreFailed: ["A restauração falhou: {message}", "The restore failed: {message}"],
  notMigrated: [
    "O banco de dados não foi atualizado, pois não foi possível copiá-lo antes. {problem}",
    "The database was not upgraded, since it could not be backed up first. {problem}",
  ],
  filesLacking: [
    "{count, plural, one {# arquivo enviado falta ou está danificado} other {# arquivos enviados faltam ou estão danificados}} no servidor, como {first}. Guarde as cópias anteriores.",
    "{count, plural, one {# uploaded file is} other {# uploaded files are}} missing or damaged on the server, such as {first}. Keep the earlier backups.",
  ],
  notABackup: [
    "“{file}” não é uma cópia de segurança do Prumo, ou está incompleto. Nada foi alterado.",
    "“{file}” is not a Prumo backup, or it was cut short. Nothing was changed.",
  ],
  damaged: [
    "“{file}” está danificado em {part}. Nada foi alterado.",
    "“{file}” is damaged at {part}. Nothing was changed.",
  ],
  damagedFile: [
    "“{file}” está danificado em {part}. Nada foi alterado. Se não houver outra cópia, --skip-damaged-files restaura o resto.",
    "“{file}” is damaged at {part}. Nothing was changed. If there is no other backup, --skip-damaged-files restores the rest.",
  ],
  damagedBeside: [
    "“{file}” precisa da pasta “files” ao seu lado, e nela {part} falta ou está danificado. Nada foi alterado. Traga a pasta, ou restaure o resto com --skip-damaged-files.",
    "“{file}” needs the folder “files” beside it, where {part} is missing or damaged. Nothing was changed. Bring the folder, or restore the rest with --skip-damaged-files.",
  ],
  fileSkipped: ["{part} falta ou está danificado, e fica de fora.", "{part} is missing or damaged, and is left out."],
  tableSkipped: [
    "A tabela {name} não é do Prumo, e ficou de fora.",
    "The table {name} is not part of Prumo, and was left out.",
  ],
  newer: [
    "Esta cópia foi feita por uma versão mais nova do Prumo ({version}). Atualize o Prumo para restaurá-la.",
    "This backup was made by a newer version of Prumo ({version}). Upgrade Prumo to restore it.",
  ],
  inUse: [
    "O banco de dados está em uso. Encerre o Prumo em todas as máquinas antes de restaurar.",
    "The database is in use. Stop Prumo on every machine before restoring.",
  ],
  hasData: [
    "Já há dados aqui, e nada foi alterado. Use --overwrite para substituí-los, ou escolha uma pasta nova com PRUMO_DATA.",
    "There is data here already, and nothing was changed. Use --overwrite to replace it, or choose a new folder with PRUMO_DATA.",
  ],
});

export const teamExportText = texts({
  title: ["Exportar tudo", "Export everything"],
  hint: [
    "Um zip com todos os registros da equipe em formatos abertos, seus arquivos e os documentos assinados. Fica disponível por sete dias.",
    "One zip with all the records of the team in open formats, its files and its signed documents. It stays available for seven days.",
  ],
  request: ["Preparar a exportação", "Prepare the export"],
  requestAgain: ["Preparar outra", "Prepare a new one"],
  madeAt: ["Pedida em {when}", "Asked for on {when}"],
  fileMissing: ["“{name}” falta no servidor, e ficou de fora.", "“{name}” is missing on the server, and was left out."],
  download: ["Baixar ({megabytes} MB)", "Download ({megabytes} MB)"],
  readMe: [
    `Tudo o que esta equipe tinha no Prumo, inclusive o que estava na lixeira (coluna deletedAt).

signed/     Os PDFs assinados, byte a byte: as assinaturas continuam válidas.
files/      Gravações, fotos, PDFs e demais arquivos, pelo mês em que chegaram.
files.csv   O caminho e o SHA-256 de cada arquivo, pelo id que as tabelas citam.
drafts/     O texto atual de cada relatório de projeto, em Markdown.
csv/        Uma tabela por arquivo, para planilhas: UTF-8, com vírgulas e ponto decimal.
            Um texto que pareça fórmula começa com um apóstrofo.
json/       As mesmas tabelas, exatas, com um objeto JSON por linha.

Uma coluna como buildingId contém o id de uma linha de Building. Os instantes estão em UTC.
Senhas, links de acesso e caixas de entrada não são exportados.
`,
    `All that this team had in Prumo, including what was in the bin (column deletedAt).

signed/     The signed PDFs, byte for byte: their signatures are still valid.
files/      Recordings, photos, PDFs and other files, by the month in which they came.
files.csv   The path and SHA-256 of each file, by the id that the tables cite.
drafts/     The present text of each design report, in Markdown.
csv/        A table to a file, for spreadsheets: UTF-8, with commas and a decimal point.
            A text that looks like a formula starts with an apostrophe.
json/       The same tables, exact, with a JSON object to a line.

A column such as buildingId holds the id of a row of Building. Instants are in UTC.
Passwords, access links and inboxes are not exported.
`,
  ],
});
