export const LIVE_KEY_LENGTH = 10;
export const MOST_LIVE_NUMBERS = 1000;

const KEY = new RegExp(`\\blive=["']?([a-z\\d]{${LIVE_KEY_LENGTH}})\\b`, "g");

/** All that may be a live key, sorted. Found without parsing, so that it can be asked at every keystroke. */
export function liveKeysIn(markdown: string): string[] {
  return [...new Set([...markdown.matchAll(KEY)].map(([, key]) => key))].slice(0, MOST_LIVE_NUMBERS).sort();
}
