import type { Certificate } from "pkijs";

const COMMON_NAME = "2.5.4.3";

/** The subject's common name, or all of the subject if it has none. */
export function holderOf({ subject }: Certificate): string {
  const common = subject.typesAndValues.findLast(({ type }) => type === COMMON_NAME);
  const parts = (common ? [common] : subject.typesAndValues).map(({ value }) => value.valueBlock.value);
  return parts
    .join(", ")
    .replace(/[\p{Cc}\p{Cf}\p{Surrogate}]/gu, "")
    .normalize()
    .trim();
}
