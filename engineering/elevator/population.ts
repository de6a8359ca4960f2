import { populationLabels, populationText as text, spaceText } from "@/messages/methods/elevator-population";
import { buildingUseText, trafficText } from "@/messages/methods/elevator-traffic";
import { fill, joined, type Text } from "@/messages/text";
import type { z } from "zod";
import { choice, count, flag, group, list, positive, quantity, variant } from "../method/fields";
import { defineMethod } from "../method/method";
import { NBR_5665 } from "./sources";

const where = {
  floors: count(text.floors, { max: 200 }).prefault(1),
  distance: quantity(text.distance, "m", { hint: text.distanceHint }).optional(),
};
const area = positive(text.area, "m^2", { max: 1e6 });
const many = (label: Text): ReturnType<typeof count> => count(label, { max: 10_000 });

const space = variant(text.space, "type", {
  apartments: group(spaceText.apartments, {
    units: many(text.units),
    bedrooms: count(text.bedrooms, { max: 20 }),
    ...where,
  }),
  offices: group(spaceText.offices, {
    area,
    largeRooms: flag(text.largeRooms, text.largeRoomsHint).prefault(false),
    ...where,
  }),
  hotel: group(spaceText.hotel, { bedrooms: many(text.hotelRooms), ...where }),
  hospital: group(spaceText.hospital, { beds: many(text.beds), ...where }),
  restaurant: group(spaceText.restaurant, { area, ...where }),
  classrooms: group(spaceText.classrooms, { area, ...where }),
  garage: group(spaceText.garage, { spaces: many(text.parkingSpaces), ...where }),
  shops: group(spaceText.shops, { area, ...where }),
});
type Space = z.output<typeof space>;

/** By the number of bedrooms; the last is for four or more. */
const PER_APARTMENT = [2, 4, 5, 6];
const AREA_PER_PERSON = { restaurant: 1.5, classrooms: 2, shops: 4 };

function perFloor(own: Space): [formula: string, amount: Record<string, number>] {
  switch (own.type) {
    case "apartments":
      return [`${PER_APARTMENT[Math.min(own.bedrooms, 4) - 1]} * u`, { u: own.units }];
    case "offices":
      return [own.largeRooms ? "0.85 * A / 7" : "A / 7", { A: own.area }];
    case "hotel":
      return ["2 * u", { u: own.bedrooms }];
    case "hospital":
      return ["2.5 * u", { u: own.beds }];
    case "garage":
      return ["1.4 * u", { u: own.spaces }];
    default:
      return [`A / ${AREA_PER_PERSON[own.type]}`, { A: own.area }];
  }
}

/** The share that is taken to use the stairs. The two reductions are not added together. */
function walkingShare(distance: number, isSchool: boolean): [number, Text] {
  if (distance <= 5) return [0.5, text.near];
  return isSchool && distance <= 12 ? [0.3, text.nearInSchool] : [0, text.far];
}

export const population = defineMethod({
  id: "elevator.population",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: populationLabels,
  input: group(text.title, {
    use: choice(trafficText.use, buildingUseText),
    spaces: list(text.spaces, space, { min: 1, max: 200 }),
  }),
  example: {
    use: "apartments",
    spaces: [
      { type: "apartments", units: 4, bedrooms: 2, distance: "4 m" },
      { type: "apartments", units: 4, bedrooms: 2, floors: 3 },
    ],
  },
  compute({ use, spaces }, sheet) {
    const source = NBR_5665;
    const counted = spaces.map((own, at) => {
      const shown = { source, of: joined(at + 1, spaceText[own.type], ". ") };
      const [formula, amount] = perFloor(own);
      const p = sheet.step(`spaces.${at}.perFloor`, `p = ${formula}`, amount, shown);
      const [share, note] = walkingShare(Math.abs(own.distance ?? Infinity), use === "school");
      const s = sheet.found(`spaces.${at}.reduction`, "s", share, { ...shown, unit: "%", note });
      if (s && own.floors > (s === 0.5 ? 2 : 4))
        sheet.warn(`spaces.${at}.floors`, fill(text.manyNear, { floors: own.floors }));
      return sheet.step(`spaces.${at}.counted`, "P_i = n * p * (1 - s)", { n: own.floors, p, s }, shown);
    });
    const total = counted.reduce((sum, persons) => sum + persons);
    sheet.found("population", "P", total, { source, note: text.sum });
    sheet.assume(text.leaveOutEntrance);
  },
});
