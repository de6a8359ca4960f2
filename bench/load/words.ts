// Made-up names. A few words are everywhere and most are rare, as in a real register.
import { randomLcg } from "d3-random";

export class Chance {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = randomLcg(seed);
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  of<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Zipf's law: the nth item comes about 1/n as often as the first. */
  favouring<Item>(items: readonly Item[]): Item {
    return items[Math.floor((items.length + 1) ** this.next()) - 1];
  }
}

const SYLLABLES = "ita gua ra pi tã ju ca mi bo çu na ré ti ma po ara ibi ta xi ló ve su qui jó ne".split(" ");

/** A different word for each number below 25⁴. */
export function rareWord(number: number): string {
  const word = [0, 1, 2, 3].map((place) => SYLLABLES[Math.floor((number * 7919) / 25 ** place) % 25]).join("");
  return word[0].toUpperCase() + word.slice(1);
}

export const BUILDING_TYPES = ["Edifício", "Condomínio", "Residencial", "Torre", "Centro Empresarial", "Hospital"];
export const COMMON_WORDS = (
  "Jardim Solar Parque Vila Aurora Atlântico Ipê Horizonte Mirante Primavera Conceição Bosque Palácio Jacarandá " +
  "Estação Açores Paraíso Lagoa Flamboyant Três Orquídea Pérola Safira Veleiro Girassol Araucária Colibri Âmbar"
).split(" ");
export const ELEVATOR_NAMES = ["Social 1", "Serviço", "Social 2", "Social 3", "Carga"];
export const MANUFACTURERS = ["Alfa", "Beta", "Gama", "Delta", "Ômega"].map((name) => `${name} Elevadores`);
export const DISTRICTS = Array.from({ length: 160 }, (_, at) => `Bairro ${rareWord(300_000 + at)}`);
