/** By their SPDX identifiers. The last grants nothing. */
export const LICENCE_URLS = {
  "CC-BY-4.0": "https://creativecommons.org/licenses/by/4.0/",
  "CC-BY-SA-4.0": "https://creativecommons.org/licenses/by-sa/4.0/",
  "CC-BY-NC-4.0": "https://creativecommons.org/licenses/by-nc/4.0/",
  "CC0-1.0": "https://creativecommons.org/publicdomain/zero/1.0/",
  "ODbL-1.0": "https://opendatacommons.org/licenses/odbl/1-0/",
  "other-closed": undefined,
};
export type Licence = keyof typeof LICENCE_URLS;
export const LICENCES = Object.keys(LICENCE_URLS) as Licence[];
