// A report of over 100 pages, with equations, tables, notes and citations on each.
const SECTIONS = 100;

function section(at: number): string {
  const prose = (part: number): string =>
    `O trecho ${at}.${part} verifica o *eixo* com $\\sigma_{${part}} = ${at}$ MPa, como na [@eq:e${at}] e em [@w${at}, p. 3]. ` +
    "A carga alternada vem da corrente, e o mancal mais próximo recebe a maior parte dela. ".repeat(4);
  const table = `| Peça | Carga |\n|---|--:|\n${`| Eixo ${at} | 12,5 |\n`.repeat(5)}\n: Cargas {#tbl:t${at}}`;
  const equation = `$$n = \\frac{S_e}{\\sqrt{\\sigma^2 + ${at}\\tau^2}}$$ {#eq:e${at}}`;
  return [
    `## Parte ${at}`,
    prose(1),
    prose(2),
    equation,
    prose(3),
    table,
    `${prose(4)}^[Nota ${at}.]`,
    "- um\n- dois",
    prose(5),
  ].join("\n\n");
}

const numbers = Array.from({ length: SECTIONS }, (_, at) => at);
export const markdown = `# Relatório\n\nInício\n\n${numbers.map(section).join("\n\n")}`;
export const bibliography = numbers
  .map((at) => `@book{w${at}, author={Autor Exemplo${at}}, title={Obra}, year=2020}`)
  .join("\n");
