import { texts } from "./text";

export const reportText = texts({
  newReport: ["Novo relatório", "New report"],
  importReport: ["Importar", "Import"],
  importHint: [
    "Um arquivo Markdown, ou um zip com o texto, as figuras e a bibliografia.",
    "A Markdown file, or a zip with the text, its pictures and its bibliography.",
  ],
  draft: ["Rascunho", "Draft"],
  views: ["Vistas do documento", "Views of the document"],
  text: ["Texto", "Text"],
  textLabel: ["Texto do relatório", "Text of the report"],
  textHint: [
    "Escreva aqui. A barra acima insere títulos, tabelas, figuras e números dos seus cálculos.",
    "Write here. The bar above inserts headings, tables, pictures and numbers from your calculations.",
  ],
  preview: ["Prévia", "Preview"],
  previewEmpty: ["O relatório aparece aqui enquanto você escreve", "The report appears here as you write"],
  outline: ["Sumário", "Outline"],
  outlineEmpty: ["Os títulos do texto aparecem aqui.", "The text's headings appear here."],
  warnings: ["Avisos", "Warnings"],
  noWarnings: [
    "Nenhuma figura, referência ou fórmula com problema.",
    "No picture, reference or formula has a problem.",
  ],
  line: ["Linha {line}", "Line {line}"],
  sources: ["Fontes", "Sources"],
  layout: ["Formato", "Layout"],
  language: ["Idioma", "Language"],
  citationStyle: ["Citações", "Citations"],
  plain: ["Simples", "Plain"],
  numbered: ["Numeradas", "Numbered"],
  authorYear: ["ABNT (autor, ano)", "ABNT (author, year)"],
  addCover: ["Inserir os dados da capa", "Insert the cover's details"],
  bibliography: ["Bibliografia (BibTeX)", "Bibliography (BibTeX)"],
  bibliographyHint: [
    "Cole aqui as entradas BibTeX, como as do Google Acadêmico, e cite-as no texto com @.",
    "Paste BibTeX entries here, such as Google Scholar's, and cite them in the text with @.",
  ],
  pictures: ["Figuras", "Pictures"],
  picturesHint: [
    "Cole ou arraste figuras para o texto. Um arquivo com o nome de uma figura do texto toma o lugar dela.",
    "Paste or drag pictures into the text. A file that is named like one of the text's pictures takes its place.",
  ],
  sendPictures: ["Enviar figuras", "Upload pictures"],
  sendingPicture: ["Enviando {name}…", "Uploading {name}…"],
  insertPicture: ["Inserir {name}", "Insert {name}"],
  pathOutside: [
    "O caminho da figura sai da pasta do relatório. Corrija-o no texto.",
    "The picture's path leaves the report's folder. Correct it in the text.",
  ],
  tooManyPictures: [
    "Um relatório pode ter até {limit, number} figuras.",
    "A report can hold at most {limit, number} pictures.",
  ],

  saved: ["Salvo", "Saved"],
  saving: ["Salvando…", "Saving…"],
  offline: ["Sem conexão: guardado neste navegador", "Offline: kept in this browser"],
  refused: ["Não salvo", "Not saved"],
  alsoHere: ["{name} também está aqui", "{name} is here too"],
  unreadableEdit: ["A edição chegou ilegível.", "The edit arrived unreadable."],
  draftTooLarge: [
    "O rascunho passaria de {limit} MB. Desfaça a última alteração, ou divida o relatório.",
    "The draft would pass {limit} MB. Undo the last change, or split the report.",
  ],
  textTooLong: [
    "O texto pode ter até {limit, number} caracteres. Divida o relatório.",
    "The text can have at most {limit, number} characters. Split the report.",
  ],

  issue: ["Emitir revisão", "Issue a revision"],
  issueHint: [
    "A revisão congela o texto e os números como estão agora, e segue para análise. O rascunho continua editável.",
    "A revision freezes the text and its numbers as they are now, and goes to review. The draft stays editable.",
  ],
  warningCount: [
    "{count, plural, one {O texto tem # aviso} other {O texto tem # avisos}}.",
    "The text has {count, plural, one {# warning} other {# warnings}}.",
  ],
  cannotSign: [
    "Uma revisão com números desatualizados não pode ser assinada.",
    "A revision with numbers that are out of date cannot be signed.",
  ],
  emptyDraft: ["O rascunho está vazio.", "The draft is empty."],
  export: ["Exportar", "Export"],
  withThreads: ["{format}, com as conversas", "{format}, with the threads"],

  value: ["{value}", "{value}"],
  pinnedValue: ["{value} (valor anterior: {edition})", "{value} (earlier value: {edition})"],
  pinnedBlock: [
    "Resultado anterior, citado como histórico: {edition}.",
    "An earlier result, cited as history: {edition}.",
  ],
  pickHint: [
    "O número fica ligado à sua origem, e avisa quando ela muda.",
    "The number stays tied to its source, and says when that changes.",
  ],
  tooManyNumbers: [
    "Um relatório pode citar até {limit, number} números diferentes.",
    "A report can cite at most {limit, number} different numbers.",
  ],
  outdatedCount: [
    "{count, plural, one {# número está desatualizado} other {# números estão desatualizados}}",
    "{count, plural, one {# number is} other {# numbers are}} out of date",
  ],
  inReport: ["No relatório", "In the report"],
  now: ["Agora", "Now"],
  update: ["Atualizar", "Update"],
  updateAll: ["Atualizar todos", "Update all"],
  pin: ["Manter como histórico", "Keep as history"],
  needsRun: ["A recalcular", "To be computed"],
  noLongerThere: ["Não existe mais", "No longer there"],
  newVersion: ["Versão nova", "A new version"],
  updated: ["{label}: {before} → {after}", "{label}: {before} → {after}"],
  failingSheets: [
    "Há verificações que não atendem nas memórias citadas: {sheets}",
    "Checks fail on the cited sheets: {sheets}",
  ],
  newerEvidence: [
    "Há evidência mais nova que a citada. Esta revisão mantém os números com que foi emitida.",
    "There is newer evidence than what it cites. This revision keeps the numbers that it was issued with.",
  ],
  appendix: ["Apêndice: memórias citadas", "Appendix: the cited sheets"],
  threadsFile: ["conversas.md", "threads.md"],
  draftFile: ["{title} - rascunho", "{title} - draft"],
  revisionFile: ["{title} - rev {number}", "{title} - rev {number}"],
});

export const exportText = texts({
  pdf: ["PDF", "PDF"],
  docx: ["Word (.docx)", "Word (.docx)"],
  zip: ["Markdown e figuras (.zip)", "Markdown and pictures (.zip)"],
});

export const toolText = texts({
  toolbar: ["Formatação", "Formatting"],
  undo: ["Desfazer", "Undo"],
  redo: ["Refazer", "Redo"],
  heading: ["Título", "Heading"],
  headingLevel: ["Título de nível {level}", "Heading of level {level}"],
  bold: ["Negrito", "Bold"],
  italic: ["Itálico", "Italic"],
  list: ["Lista", "List"],
  numberedList: ["Lista numerada", "Numbered list"],
  table: ["Tabela", "Table"],
  maths: ["Fórmula", "Formula"],
  equation: ["Equação numerada", "Numbered equation"],
  inlineMaths: ["Símbolo no meio do texto", "Symbol within the text"],
  picture: ["Figura", "Picture"],
  footnote: ["Nota de rodapé", "Footnote"],
  reference: ["Citação ou referência cruzada", "Citation or cross-reference"],
  liveNumber: ["Inserir número", "Insert a number"],
  words: ["texto", "words"],
  column: ["Coluna {number}", "Column {number}"],
  caption: ["Legenda", "Caption"],
});

/** CodeMirror looks its own words up by their English. */
export const editorPhrases = texts({
  find: ["Localizar", "Find"],
  replaceWith: ["Substituir por", "Replace"],
  next: ["próximo", "next"],
  previous: ["anterior", "previous"],
  all: ["todos", "all"],
  matchCase: ["diferenciar maiúsculas", "match case"],
  regexp: ["expressão regular", "regexp"],
  byWord: ["palavra inteira", "by word"],
  replace: ["substituir", "replace"],
  replaceAll: ["substituir todos", "replace all"],
  close: ["fechar", "close"],
  goToLine: ["Ir para a linha", "Go to line"],
  go: ["ir", "go"],
  completions: ["Sugestões", "Completions"],
});
