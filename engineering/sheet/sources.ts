import { sourceText as text } from "@/messages/methods/sources";
import type { Source } from "./sheet";

// Those that several subjects cite. A subject keeps its own standards and books.
export const MECHANICS: Source = { name: text.mechanics, basis: "derived" };
export const CIRCUITS: Source = { name: text.circuits, basis: "derived" };
export const STATISTICS: Source = { name: text.statistics, basis: "derived" };
export const YOUR_LIMIT: Source = { name: text.yourLimit, basis: "derived" };
export const PRACTICE: Source = { name: text.practice, basis: "unchecked" };
