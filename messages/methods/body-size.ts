import { texts } from "../text";

export const bodyText = texts({
  title: ["Dimensionamento antropométrico", "Sizing for body size"],
  summary: [
    "Verifica se as regulagens de uma máquina atendem do percentil 5 ao 95 de seus usuários.",
    "Checks that a machine’s adjustments serve the 5th to the 95th percentile of its users.",
  ],
  table: ["Tabela antropométrica", "Anthropometric table"],
  tableHint: ["De onde vêm os percentis.", "Where the percentiles come from."],
  dimensions: ["Medidas", "Dimensions"],
  dimension: ["Medida", "Dimension"],
  dimensionsHint: [
    "O acréscimo cobre calçado e roupa. Para um vão livre, dê só o máximo da máquina; para um alcance, só o mínimo.",
    "The allowance covers shoes and clothes. For a clearance, give only the machine’s largest; for a reach, only its smallest.",
  ],
  name: ["Nome", "Name"],
  fifth: ["Percentil 5", "5th percentile"],
  ninetyFifth: ["Percentil 95", "95th percentile"],
  allowance: ["Acréscimo", "Allowance"],
  smallest: ["Mínimo da máquina", "Machine’s smallest"],
  largest: ["Máximo da máquina", "Machine’s largest"],
  notAbove: ["Deve ser maior que o valor anterior.", "Must be above the value before it."],
  advice: ["Leve a regulagem até {size}.", "Extend the adjustment to {size}."],
  normal: ["Distribuição normal", "Normal distribution"],
  plot: ["Usuários atendidos: {name}", "Users served: {name}"],
  percentile: ["Percentil", "Percentile"],
  users: ["Usuários", "Users"],
  target: ["Percentis 5 e 95", "5th and 95th percentiles"],
  machine: ["Limites da máquina", "Machine’s limits"],
  separately: [
    "Cada medida segue uma distribuição normal e é verificada sozinha. A parcela atendida em todas ao mesmo tempo é menor.",
    "Each dimension is normally distributed and checked on its own. The share served in all of them at once is smaller.",
  ],
});

export const bodyLabels = {
  steps: texts({
    low: ["Medida para o percentil 5", "Size for the 5th percentile"],
    high: ["Medida para o percentil 95", "Size for the 95th percentile"],
    adjustment: ["Curso de regulagem necessário", "Adjustment needed"],
    deviation: ["Desvio padrão", "Standard deviation"],
    accommodated: ["Parcela atendida", "Share served"],
  }),
  checks: texts({
    small: ["Atende o percentil 5", "Serves the 5th percentile"],
    large: ["Atende o percentil 95", "Serves the 95th percentile"],
  }),
};
