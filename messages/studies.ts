import { texts } from "./text";

export const studyText = texts({
  studies: ["Estudos de modernização", "Retrofit studies"],
  newStudy: ["Novo estudo", "New study"],
  pickElevator: [
    "Escolha o elevador. Se ele não aparecer, cadastre-o antes em Equipamentos.",
    "Choose the elevator. If it is not here, add it under Equipment first.",
  ],
  notAnElevator: [
    "Este equipamento não está cadastrado como elevador.",
    "This equipment is not registered as an elevator.",
  ],
  empty: ["Nenhum estudo ainda", "No studies yet"],
  emptyHint: [
    "Um estudo mostra o que não atende hoje em um elevador e a menor mudança que resolve.",
    "A study shows what fails today in an elevator, and the smallest change that passes.",
  ],
  elevator: ["Elevador", "Elevator"],
  building: ["Edifício", "Building"],
  issue: ["Emitir documento", "Issue document"],
  saveAndIssue: ["Salvar e emitir documento", "Save and issue document"],
  unsaved: ["Há alterações não salvas.", "There are unsaved changes."],
  alternatives: ["Alternativas", "Alternatives"],
  alternativeName: ["Nome da alternativa", "Name of the alternative"],
  addAlternative: ["Nova alternativa", "New alternative"],
  removeAlternative: ["Remover esta alternativa", "Remove this alternative"],
  chosenHint: [
    "O documento propõe a alternativa selecionada e compara as demais.",
    "The document proposes the selected alternative, and compares the others.",
  ],
  values: ["Dados", "Values"],
  valuesHint: ["Digite só o que muda.", "Type only what changes."],
  same: ["igual", "same"],
  proposedValue: ["{label}, proposto", "{label}, proposed"],
  clear: ["Limpar proposta", "Clear proposal"],
  fromCatalogue: ["{kind} do catálogo", "{kind} from the catalogue"],
  fixFirst: [
    "Corrija os campos marcados. Até lá, o resultado desta alternativa não é mostrado.",
    "Correct the marked fields. Until then, this alternative’s result is not shown.",
  ],
  whatToChange: ["O que mudar", "What to change"],
  searching: ["Procurando as menores mudanças…", "Looking for the smallest changes…"],
  suggestion: ["Sugestão {number}", "Suggestion {number}"],
  apply: ["Aplicar", "Apply"],
  passesAll: ["Atende a todas as verificações", "Passes every check"],
  stillFails: ["Ainda não atende: {checks}.", "Still fails: {checks}."],
  stillWarns: ["Continuam pedindo atenção: {checks}.", "Still need attention: {checks}."],
  stillUnknown: ["Não verificado por falta de dados: {checks}.", "Not checked for lack of data: {checks}."],
  conflict: ["Nenhuma combinação atende", "No combination passes"],
  conflictHint: [
    "Com os contrapesos, cabos, ranhuras, polias, freios e motores tentados, {count, plural, one {não há como atender a} other {não há como atender ao mesmo tempo a}}: {checks}. Acrescente itens ao catálogo, ou mude o abraçamento, a suspensão, a carga ou a velocidade.",
    "With the counterweights, ropes, grooves, sheaves, brakes and motors that were tried, {count, plural, one {this cannot be met} other {these cannot be met together}}: {checks}. Add items to the catalogue, or change the wrap, roping, load or speed.",
  ],
  outOfReach: ["Nenhuma troca de componente resolve: {checks}.", "No change of parts mends: {checks}."],
  override: ["Alterar um limite", "Override a limit"],
  overrideHint: [
    "Vale para este estudo inteiro. O limite original e o motivo saem no documento.",
    "It holds for this whole study. The original limit and the reason are printed in the document.",
  ],
  ownLimit: ["Limite adotado", "Adopted limit"],
  reason: ["Motivo", "Reason"],
  lapsed: [
    "Sem efeito: com os dados atuais, esta verificação tem outro limite ou não se aplica.",
    "Not in effect: with the present values, this check has another limit or does not apply.",
  ],
  prices: ["Preços em reais, opcionais.", "Prices in reais, optional."],
  priceOf: ["Preço: {item}", "Price: {item}"],
  otherWork: ["Outro serviço", "Other work"],
  noWork: [
    "Os serviços aparecem aqui quando a alternativa muda algum dado.",
    "The work appears here once the alternative changes a value.",
  ],
});

export const dataSheetText = texts({
  hint: [
    "Digitada uma vez, serve a todos os estudos e inspeções. Deixe em branco o que não se sabe.",
    "Typed once, for every study and inspection. Leave blank what is not known.",
  ],
  known: ["{known} de {count} conhecidos", "{known} of {count} known"],
  certaintyOf: ["{label}, grau de certeza", "{label}, certainty"],
  from: ["De {name}, em {date}", "From {name}, on {date}"],
});

export const catalogueText = texts({
  catalogue: ["Catálogo", "Catalogue"],
  hint: [
    "Os motofreios e cabos entre os quais os estudos escolhem. Acrescente os que a sua equipe usa.",
    "The brake motors and ropes that studies choose from. Add those that your team uses.",
  ],
  motors: ["Motofreios", "Brake motors"],
  ropes: ["Cabos", "Ropes"],
  motor: ["Motofreio", "Brake motor"],
  rope: ["Cabo", "Rope"],
  newMotor: ["Novo motofreio", "New brake motor"],
  newRope: ["Novo cabo", "New rope"],
});
