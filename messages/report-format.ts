import { texts } from "./text";

/** Words that a report prints, in its own language. */
export const reportWords = texts({
  fig: ["Figura", "Figure"],
  tbl: ["Tabela", "Table"],
  eq: ["Equação", "Equation"],
  sec: ["Seção", "Section"],
  figs: ["Figuras", "Figures"],
  tbls: ["Tabelas", "Tables"],
  eqs: ["Equações", "Equations"],
  secs: ["Seções", "Sections"],
  and: ["e", "and"],
  contents: ["Sumário", "Contents"],
  figures: ["Lista de figuras", "List of figures"],
  tables: ["Lista de tabelas", "List of tables"],
  abstract: ["Resumo", "Abstract"],
  keywords: ["Palavras-chave", "Keywords"],
  references: ["Referências", "References"],
  footnotes: ["Notas", "Notes"],
  appendix: ["Apêndice", "Appendix"],
  noDate: ["[s. d.]", "n.d."],
  edition: ["{edition}. ed.", "ed. {edition}."],
  editors: ["(org.)", "(ed.)"],
  availableAt: ["Disponível em:", "Available at:"],
  accessed: ["Acesso em:", "Accessed:"],
  phdthesis: ["Tese (Doutorado)", "Doctoral thesis"],
  mastersthesis: ["Dissertação (Mestrado)", "Master's thesis"],
  missingPicture: ["Imagem não encontrada: {path}", "Picture not found: {path}"],
  brokenMaths: ["[fórmula com erro]", "[faulty formula]"],
  missingNote: ["[nota não encontrada]", "[note not found]"],
  notLinked: ["{text} [sem vínculo com evidência]", "{text} [not linked to evidence]"],
  cut: ["[trecho omitido: passa dos limites]", "[passage left out: over the limits]"],
  openEvidence: ["Ver de onde vem", "See where it comes from"],
  outdated: ["Desatualizado", "Out of date"],
});

export const reportWarningText = texts({
  atLine: ["linha {line}: {text}", "line {line}: {text}"],
  missingPicture: ["A imagem {path} não foi encontrada.", "The picture {path} was not found."],
  outsidePicture: [
    "A imagem {path} fica fora do documento e não foi buscada. Junte-a ao relatório.",
    "The picture {path} lies outside the document and was not fetched. Add it to the report.",
  ],
  unusablePicture: ["A imagem {path} não pôde ser usada. {reason}", "The picture {path} could not be used. {reason}"],
  badSize: ["O tamanho “{size}” não foi entendido.", "The size “{size}” was not understood."],
  missingLabel: ["Nada tem o rótulo {id}.", "Nothing has the label {id}."],
  repeatedLabel: [
    "O rótulo {id} já foi usado; vale o primeiro.",
    "The label {id} is already in use; the first one holds.",
  ],
  strayLabel: [
    "O rótulo {id} não está junto de uma figura, tabela, equação ou título.",
    "The label {id} is not beside a figure, table, equation or heading.",
  ],
  missingCitation: ["A citação {key} não está na bibliografia.", "The citation {key} is not in the bibliography."],
  badEntry: [
    "A entrada na linha {line} da bibliografia está incompleta e foi ignorada.",
    "The entry at line {line} of the bibliography is incomplete and was skipped.",
  ],
  missingNote: ["A nota {id} não foi escrita.", "The note {id} was never written."],
  unusedNote: ["A nota {id} não é chamada no texto.", "The text never calls the note {id}."],
  nestedNote: ["Uma nota não pode conter outra.", "A note cannot hold another."],
  brokenMaths: ["A fórmula tem um erro: {reason}", "The formula has an error: {reason}"],
  openMaths: ["A fórmula foi aberta e não foi fechada.", "The formula is opened and never closed."],
  mathsTooLarge: [
    "A fórmula passa de {length} caracteres ou de {depth} níveis, ou suas macros não terminam.",
    "The formula is over {length} characters or {depth} levels, or its macros never end.",
  ],
  unprintableMaths: ["A fórmula não pôde ser composta no PDF.", "The formula could not be typeset in the PDF."],
  rawTex: [
    "O comando LaTeX {command} não é interpretado fora de fórmulas.",
    "The LaTeX command {command} is not read outside formulas.",
  ],
  notLinked: [
    "Este número não está vinculado a uma evidência. Insira-o de novo.",
    "This number is not linked to evidence. Insert it again.",
  ],
  extraCells: [
    "Esta linha da tabela tem mais células que o cabeçalho.",
    "This row of the table has more cells than its header.",
  ],
  frontMatter: ["O cabeçalho YAML tem um erro: {reason}", "The YAML front matter has an error: {reason}"],
  badSetting: ["{name} aceita {choices}, e não “{value}”.", "{name} takes {choices}, not “{value}”."],
  tooDeep: [
    "O texto tem mais de {limit} níveis, um dentro do outro.",
    "The text is nested more than {limit} levels deep.",
  ],
  tooManyMarks: [
    "O parágrafo tem mais de {limit} marcas de formatação. Divida-o.",
    "The paragraph has more than {limit} formatting marks. Split it.",
  ],
  tableTooLarge: [
    "A tabela passa de {rows} linhas ou de {columns} colunas.",
    "The table has more than {rows} rows or {columns} columns.",
  ],
  tooLong: [
    "O relatório passa de {characters} caracteres ou de {lines} linhas; o resto foi omitido.",
    "The report is over {characters} characters or {lines} lines; the rest was left out.",
  ],
  bibliographyTooLong: [
    "A bibliografia passa de {limit} caracteres; o resto foi omitido.",
    "The bibliography is over {limit} characters; the rest was left out.",
  ],
  moreWarnings: ["Há mais {count} avisos.", "There are {count} more warnings."],
});

export const reportFileText = texts({
  command: ["Compõe um relatório em Markdown como PDF ou .docx", "Typeset a Markdown report as a PDF or .docx"],
  pdf: ["grava o PDF neste arquivo", "write the PDF to this file"],
  docx: ["grava o .docx neste arquivo", "write the .docx to this file"],
  layout: ["o formato das páginas", "the layout of the pages"],
  bibliography: ["o arquivo BibTeX", "the BibTeX file"],
  noOutput: ["Diga onde gravar, com --pdf ou --docx.", "Say where to write, with --pdf or --docx."],
  overwritesInput: [
    "{file} é um dos arquivos lidos. Escolha outro nome.",
    "{file} is one of the files being read. Choose another name.",
  ],
  unwritable: ["Não foi possível gravar {file} ({code}).", "{file} could not be written ({code})."],
  written: ["Gravado: {file}", "Written: {file}"],
  pages: ["{pages, plural, one {# página} other {# páginas}}", "{pages, plural, one {# page} other {# pages}}"],
  empty: ["O relatório está vazio.", "The report is empty."],
  notText: [
    "{name} não é texto. Envie o relatório em Markdown (.md), ou um .zip com ele e suas imagens.",
    "{name} is not text. Send the report as Markdown (.md), or a .zip of it and its pictures.",
  ],
  office: [
    "Este é um arquivo do Word ou do LibreOffice. Converta-o antes em Markdown, por exemplo com o Pandoc.",
    "This is a Word or LibreOffice file. Convert it to Markdown first, with Pandoc for example.",
  ],
  tooLarge: ["{name} tem mais de {limit} MB.", "{name} is over {limit} MB."],
  tooLong: [
    "O relatório passa de {characters} caracteres ou de {lines} linhas.",
    "The report is over {characters} characters or {lines} lines.",
  ],
  tooManyEntries: ["O .zip tem mais de {limit} arquivos.", "The .zip holds more than {limit} files."],
  unpacksTooLarge: ["O .zip, descompactado, passa de {limit} MB.", "The .zip unpacks to more than {limit} MB."],
  damagedZip: [
    "O .zip está danificado, incompleto ou protegido por senha.",
    "The .zip is damaged, incomplete or protected by a password.",
  ],
  noMarkdown: ["O .zip não tem nenhum arquivo Markdown (.md).", "The .zip holds no Markdown (.md) file."],
  otherMarkdown: [
    "O relatório foi lido de {name}; ficou de fora: {others}.",
    "The report was read from {name}; left out: {others}.",
  ],
  missingBibliography: ["A bibliografia {path} não foi encontrada.", "The bibliography {path} was not found."],
  notAPicture: [
    "Envie a imagem em JPEG, PNG, WebP, GIF, HEIC ou SVG.",
    "Send the picture as JPEG, PNG, WebP, GIF, HEIC or SVG.",
  ],
  damagedPicture: ["A imagem está danificada ou incompleta.", "The picture is damaged or incomplete."],
  tooManyPixels: ["A imagem tem mais de {limit} megapixels.", "The picture has more than {limit} megapixels."],
  outsideReference: [
    "O SVG usa outros arquivos ou endereços. Incorpore-os, ou salve-o como PNG.",
    "The SVG uses other files or addresses. Embed them, or save it as PNG.",
  ],
});
