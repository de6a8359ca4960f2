import type { Locale } from "@/messages/text";
import type { GridRow } from "./grid";
import { folded } from "./identity";
import { FLEET_FIELDS, type DateOrder, type FleetColumns, type FleetField } from "./options";

/** Portuguese and English names. Of two columns for one field, the one named earlier here is taken. */
const NAMES: Record<FleetField, [string, string]> = {
  building: [
    "edifício, condomínio, prédio, nome edifício, nome condomínio, nome prédio, cond, ed, edif, empreendimento, imóvel, cliente, nome cliente, razão social, local",
    "building, building name, condominium, condo, property, property name, site, site name, customer, customer name, client, client name",
  ],
  taxId: [
    "cnpj, cnpj condomínio, cnpj edifício, cnpj prédio, cnpj cliente, cnpj cpf, cpf cnpj, cnpj mf, cpf",
    "tax id, tax number, building tax id, customer tax id, tax id cnpj, tin, vat, vat number",
  ],
  address: [
    "endereço, endereço completo, endereço edifício, endereço condomínio, logradouro, end, rua",
    "address, street address, building address, site address, street",
  ],
  district: ["bairro, distrito, região, zona, setor", "district, neighbourhood, neighborhood, borough, region, zone"],
  code: [
    "código elevador, cód elevador, id elevador, identificação elevador, elevador, elev, código equipamento, cód equipamento, equipamento, equip, nome elevador, código, cód, identificação, carro, prefixo, chapa, unidade",
    "elevator code, elevator id, lift code, lift id, elevator, lift, elevator name, equipment code, equipment id, equipment, unit id, unit code, code, unit, car, car id, asset id, asset, tag, id",
  ],
  manufacturer: ["fabricante, marca, fabricante elevador, marca fabricante", "manufacturer, make, maker, brand, oem"],
  serialNumber: ["série, n série, ns, série elevador", "serial, sn"],
  ratedLoad: [
    "carga nominal, capacidade nominal, capacidade carga, capacidade, carga, carga útil, carga máxima, capacidade máxima, carga máx, cap, capac, lotação",
    "rated load, rated capacity, load capacity, capacity, load, duty load, contract load, max load, maximum load",
  ],
  speed: [
    "velocidade nominal, velocidade, vel nominal, vel, veloc",
    "rated speed, speed, nominal speed, contract speed, velocity",
  ],
  stops: [
    "paradas, total paradas, pavimentos atendidos, pavimentos, andares",
    "stops, landings, floors served, floors",
  ],
  installedOn: ["instalação, instalado, entrada operação", "installed, installation, install, commissioned"],
  lastInspection: [
    "última inspeção, última inspeção anual, últ inspeção, últ insp, última insp, última inspecção, última vistoria, últ vistoria, último ria, último laudo, inspeção, vistoria, inspecionado, ria",
    "last inspection, last annual inspection, last inspected, latest inspection, last insp, inspection, inspected",
  ],
  contractStart: [
    "início contrato, contrato início, início vigência, vigência inicial, contrato desde",
    "contract start, start contract, contract from, contract starts",
  ],
  contractEnd: [
    "fim contrato, contrato fim, término contrato, contrato término, final contrato, vencimento contrato, validade contrato, fim vigência, vigência final, contrato até",
    "contract end, end contract, contract expiry, contract expiration, contract until, contract ends",
  ],
};

const FILLERS = /\b(d[aeo]s?|em|ou|of|the|on|or|data|dt|date|no?|nr|nro|num|numero|number|qtde?|quantidade|qty)\b/g;
const UNIT = /\b(kgf?|kgs|lbs?|t|ton|kn|m ?[/_ ] ?(?:s|seg|min)|mpm|mps|fpm|ft ?\/ ?min)\b/;
const PERSONS = /pess|pass|person|people|pax/;
const BRACKETS = /[([][^)\]]*[)\]]/g;

function nameOf(header: string): string {
  return header
    .replace(/(?<=\b[a-z])[./](?=[a-z]\b)/g, "")
    .replace(/[^a-z0-9]+/g, " ")
    .replace(FILLERS, "")
    .replaceAll(" ", "");
}

type Meaning = { field: FleetField; rank: number; language: Locale };
const MEANINGS = new Map<string, Meaning>();
for (const field of FLEET_FIELDS) {
  for (const [side, language] of (["pt-BR", "en"] as const).entries()) {
    for (const [rank, name] of NAMES[field][side].split(", ").entries())
      MEANINGS.set(nameOf(folded(name)), { field, rank, language });
  }
}

/** The unit that a header gives its column, in lower case. */
export function headerUnit(header: string): string | undefined {
  const plain = folded(header).replaceAll("_", " ");
  return (UNIT.exec(plain)?.[1].replace(/ ?\/ ?| /, "/") ?? /[([]([^)\]]+)[)\]]/.exec(plain)?.[1])?.trim();
}

/** A row such as `kg; m/min` under the header. */
export function isUnitsRow({ cells }: GridRow): boolean {
  const words = cells.flatMap((cell) => (cell ? folded(cell.text) : []));
  return words.some((one) => UNIT.test(one)) && words.every((one) => /^[([]?[a-z/ -]{1,10}[)\]]?$/.test(one));
}

/** From a hint such as `(dd/mm/aaaa)`. */
export function headerDateOrder(header: string): DateOrder | undefined {
  return /\bdd?\Wmm?\W[ay]/i.test(header) ? "dmy" : /\bmm?\Wdd?\W[ay]/i.test(header) ? "mdy" : undefined;
}

function meaningOf(header: string): Meaning | undefined {
  if (header.length > 80) return undefined;
  const plain = folded(header.replace(/([a-z])([A-Z][a-z])/g, "$1 $2")).replaceAll("_", " ");
  const hasUnit = UNIT.test(plain);
  const bare = plain.replace(UNIT, "").replace(/\bin\s*$/, "");
  const meaning = MEANINGS.get(nameOf(bare)) ?? MEANINGS.get(nameOf(bare.replace(BRACKETS, "")));
  if (!meaning || hasUnit) return meaning;
  // Without a unit of mass, "lotação" counts people.
  if (meaning.field === "ratedLoad" && (PERSONS.test(plain) || plain.includes("lotacao"))) return undefined;
  return { ...meaning, rank: meaning.rank + 100 };
}

/** The fields that a row names, and its language unless it mixes the two. */
export function recognise({ cells }: GridRow): { columns: FleetColumns; language?: Locale } {
  const best = new Map<FleetField, Meaning & { column: number }>();
  cells.forEach((cell, at) => {
    const meaning = cell && meaningOf(cell.text);
    if (meaning && meaning.rank < (best.get(meaning.field)?.rank ?? Infinity))
      best.set(meaning.field, { ...meaning, column: at + 1 });
  });
  // "CNPJ" is the word in any language.
  const languages = [...best.values()].filter(({ field }) => field !== "taxId").map(({ language }) => language);
  const language = languages.find(
    (one) => languages.filter((other) => other === one).length > (2 / 3) * languages.length,
  );
  return { columns: Object.fromEntries([...best].map(([field, { column }]) => [field, column])), language };
}
