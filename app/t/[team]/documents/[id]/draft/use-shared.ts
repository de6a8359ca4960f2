import { useCallback, useMemo, useSyncExternalStore } from "react";
import type * as Y from "yjs";
import { textOf } from "@/formats/shared-draft";

type Shared = Y.Text | Y.Map<string>;

function useObserved(shared: Shared, read: () => string): string {
  const store = useMemo(() => ({ shared, value: undefined as string | undefined }), [shared]);
  const subscribe = useCallback(
    (notify: () => void) => {
      const changed = (): void => {
        store.value = undefined;
        notify();
      };
      store.shared.observe(changed);
      store.value = undefined;
      return () => store.shared.unobserve(changed);
    },
    [store],
  );
  return useSyncExternalStore(subscribe, () => (store.value ??= read()));
}

export function useSharedText(shared: Y.Text): string {
  return useObserved(shared, () => textOf(shared));
}

export function useSharedMap(shared: Y.Map<string>): Record<string, string> {
  const entries = useObserved(shared, () => JSON.stringify(shared.toJSON()));
  return useMemo(() => JSON.parse(entries) as Record<string, string>, [entries]);
}
