import { useState } from "react";
import { useUser } from "./session";

function stored<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "") as Value;
  } catch {
    return undefined;
  }
}

/**
 * What was typed and not yet saved, kept in this browser for this user through a reload or an expired login.
 * Setting `undefined` discards it. Give the component a React `key` if `name` can change.
 */
export function useDraft<Value>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const key = `draft:${useUser()?.id}:${name}`;
  const [draft, setDraft] = useState(() => stored<Value>(key));
  function keep(value: Value | undefined): void {
    setDraft(value);
    try {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(value));
    } catch {
      // Storage is full or forbidden: the draft still lives as long as the page.
    }
  }
  return [draft, keep];
}
