import { texts } from "../text";

export const assessmentText = texts({
  asFound: ["Como está", "As found"],
  proposed: ["Proposto", "Proposed"],
  alternative: ["Alternativa {number}", "Alternative {number}"],
  unknown: ["Desconhecido", "Unknown"],
  fromTo: ["{label}: de {from} para {to}", "{label}: from {from} to {to}"],
  setTo: ["{label}: {to}", "{label}: {to}"],
  restsOnEstimates: ["Apoia-se em estimativas: {values}.", "Rests on estimates: {values}."],
  overridden: [
    "Limite alterado pelo engenheiro, de {standard} para {own}. Motivo: {reason}",
    "Limit overridden by the engineer, from {standard} to {own}. Reason: {reason}",
  ],
  alsoUnknown: ["Faltam dados para mais {unknown}.", "Data is missing for {unknown} more."],
  withOverrides: [
    "O engenheiro alterou {count, plural, one {# limite} other {# limites}}.",
    "The engineer overrode {count, plural, one {# limit} other {# limits}}.",
  ],
  withEstimates: [
    "O resultado se apoia em {count, plural, one {# valor estimado} other {# valores estimados}}.",
    "The result rests on {count, plural, one {# estimated value} other {# estimated values}}.",
  ],
  toMeasure: ["Falta medir ou levantar: {values}.", "Still to be measured or found out: {values}."],
});

/** The items of a scope of work. Prices are stored under these names. */
export const workText = texts({
  counterweight: ["Ajustar a massa do contrapeso", "Adjust the counterweight’s mass"],
  ropes: ["Instalar um jogo novo de cabos", "Fit a new set of ropes"],
  roping: ["Alterar a suspensão e as polias de desvio", "Alter the roping and its pulleys"],
  sheave: ["Trocar a polia de tração", "Replace the sheave"],
  groove: ["Refazer as ranhuras da polia", "Remake the sheave’s grooves"],
  motor: ["Trocar o motor", "Replace the motor"],
  brake: ["Trocar o freio da máquina", "Replace the machine’s brake"],
  airGap: ["Regular o entreferro do freio", "Adjust the brake’s air gap"],
  governor: ["Regular ou trocar o limitador de velocidade", "Reset or replace the governor"],
  safetyGear: ["Trocar o freio de segurança", "Replace the safety gear"],
  buffers: ["Trocar os para-choques", "Replace the buffers"],
  car: ["Reformar cabina, portas ou caixa", "Alter the car, doors or shaft"],
  other: ["Alterar as condições de serviço e de projeto", "Change the service and design conditions"],
});

export const riskText = texts({
  slip: [
    "Os cabos podem escorregar na polia, e a cabina pode passar do andar ou se mover sozinha.",
    "The ropes can slip on the sheave, so the car can overrun a floor or move by itself.",
  ],
  stalled: [
    "Numa falha, a máquina pode puxar a cabina contra o teto da caixa.",
    "In a fault, the machine can pull the car into the top of the shaft.",
  ],
  ropes: [
    "Os cabos que seguram a cabina não têm a folga de resistência exigida.",
    "The ropes that hold the car lack the required margin of strength.",
  ],
  wear: [
    "Os cabos e a polia se desgastam mais depressa do que deveriam.",
    "The ropes and the sheave wear faster than they should.",
  ],
  balance: [
    "O contrapeso não equilibra bem a cabina, o que força a máquina e gasta energia.",
    "The counterweight balances the car poorly, which strains the machine and wastes energy.",
  ],
  power: ["O motor é fraco para a carga.", "The motor is too weak for the load."],
  brake: [
    "O freio da máquina pode não parar ou não segurar a cabina.",
    "The machine’s brake may fail to stop or to hold the car.",
  ],
  governor: [
    "O dispositivo que aciona o freio de emergência não dispara na velocidade certa.",
    "The device that sets off the emergency brake does not trip at the right speed.",
  ],
  safetyGear: [
    "O freio de emergência não é adequado a esta velocidade ou a este peso.",
    "The emergency brake does not suit this speed or this weight.",
  ],
  buffers: [
    "Os para-choques no fundo do poço não amortecem o suficiente.",
    "The buffers at the bottom of the pit do not cushion enough.",
  ],
  accessibility: [
    "O elevador não é acessível a quem usa cadeira de rodas.",
    "The elevator is not accessible to wheelchair users.",
  ],
  waiting: ["Nos horários de pico, a espera é longa demais.", "At peak times, the wait is too long."],
  sizes: [
    "Há medidas da cabina, das portas ou da caixa fora do previsto.",
    "Some sizes of the car, doors or shaft are outside what is provided for.",
  ],
});

export const reportText = texts({
  summary: ["Resumo", "Summary"],
  subject: [
    "Este estudo examina o elevador “{elevator}”, de {building}, pelas regras da {rules}.",
    "This study examines the elevator “{elevator}” of {building}, by the rules of {rules}.",
  ],
  today: ["Como o elevador está hoje", "How the elevator stands today"],
  moreRisks: [
    "Há outros pontos, listados nas páginas seguintes.",
    "There are other points, listed on the following pages.",
  ],
  proposal: ["O que propomos", "What we propose"],
  afterWork: ["Feitos esses serviços, o resultado é o seguinte.", "With that work done, the result is as follows."],
  unchanged: ["A proposta não altera este cálculo.", "The proposal leaves this calculation unchanged."],
  noWork: [
    "Este estudo não propõe alterações nos itens calculados.",
    "This study proposes no change to the parts that it calculates.",
  ],
  stillUnmet: ["Continuam sem atender: {checks}.", "Still not met: {checks}."],
  unmeasured: [
    "{count, plural, one {Falta # dado} other {Faltam # dados}} do elevador. Até que sejam levantados, não se pode dizer que ele atende; a lista está no escopo dos serviços.",
    "{count, plural, one {# value} other {# values}} of the elevator {count, plural, one {is} other {are}} missing. Until then it cannot be said to pass; the list is in the scope of work.",
  ],
  noAccessibility: [
    "A acessibilidade (NM 313) não fez parte deste estudo.",
    "Accessibility (NM 313) was not part of this study.",
  ],
  responsibility: [
    "O estudo cobre só as verificações listadas, e não substitui a inspeção nem os ensaios no local. Os limites não foram conferidos com o texto das normas; cabe ao engenheiro responsável confirmá-los.",
    "The study covers only the checks that it lists, and replaces neither an inspection nor tests on site. Its limits were not checked against the standards’ text; the responsible engineer is to confirm them.",
  ],
  scope: ["Escopo dos serviços", "Scope of work"],
  services: ["Serviços propostos", "Proposed work"],
  service: ["Serviço", "Work"],
  price: ["Preço", "Price"],
  total: ["Total: {total}.", "Total: {total}."],
  partialTotal: [
    "Soma dos itens com preço: {total}. Há itens ainda sem preço.",
    "Sum of the priced items: {total}. Some items have no price yet.",
  ],
  groovesForRopes: [
    "A polia, as polias de desvio e os tirantes devem ter ranhuras e fixações para todos os cabos, no diâmetro proposto.",
    "The sheave, pulleys and anchorages must have grooves and fixings for every rope, at the proposed diameter.",
  ],
  ratioMustMatch: [
    "A redução da máquina deve ser a calculada na memória, para manter a velocidade nominal.",
    "The machine’s gear ratio must be the one in the calculations, to keep the rated speed.",
  ],
  testAfterwards: [
    "Ao final, ensaiar aderência, freio da máquina e freio de segurança com carga.",
    "At the end, test the traction, the machine’s brake and the safety gear under load.",
  ],
  motor: ["Motofreio proposto", "Proposed brake motor"],
  overrides: ["Limites alterados pelo engenheiro", "Limits overridden by the engineer"],
  comparison: ["Antes e depois", "Before and after"],
  check: ["Verificação", "Check"],
  chosen: ["{name} (proposta)", "{name} (proposed)"],
  memorial: ["Memória de cálculo", "Calculation memorial"],
  memorialIntro: [
    "Estudo na versão {version}. Nas fórmulas, os números estão em unidades do SI.",
    "Study version {version}. Numbers in formulas are in SI units.",
  ],
  data: ["Dados do elevador", "The elevator’s data"],
  origin: ["Origem", "Origin"],
  estimates: [
    "Valores estimados, a confirmar por medição: {values}.",
    "Estimated values, to be confirmed by measurement: {values}.",
  ],
  drawings: ["Desenhos", "Drawings"],
  drawingsAfter: ["Desenhos do elevador proposto", "Drawings of the proposed elevator"],
  limits: ["Limites não conferidos com o texto das normas", "Limits not checked against a standard’s text"],
  limitsIntro: [
    "“Fonte secundária” indica um limite tirado de obras que citam a norma ou o catálogo. “Não conferido” indica um limite que não foi confrontado com nenhuma fonte.",
    "“Secondary source” marks a limit taken from works that quote the standard or catalogue. “Not checked” marks one that was compared with no source at all.",
  ],
  sourceLine: ["{source} ({basis}): {checks}.", "{source} ({basis}): {checks}."],
});
