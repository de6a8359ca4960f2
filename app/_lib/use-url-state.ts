import { useSearchParams } from "next/navigation";

type Changes = Record<string, string | number | undefined>;

/** State that lives in the address, so a link or a reload shows the same view. `prefix` keeps two lists apart. */
export function useUrlState(prefix = ""): [(name: string) => string | undefined, (changes: Changes) => void] {
  const params = useSearchParams();
  function change(changes: Changes): void {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(changes)) {
      if (value) url.searchParams.set(prefix + name, String(value));
      else url.searchParams.delete(prefix + name);
    }
    history.replaceState(null, "", url);
  }
  return [(name) => params.get(prefix + name) ?? undefined, change];
}
