import { useEffect, useState } from "react";
import { MOST_ENTRIES_AT_ONCE } from "@/engineering/inspection/entries";
import { codeOf, useApi } from "../_lib/api";
import { uploadFile } from "../_lib/upload";
import { unsentCount, unsentPhotos, withAllSent, withPack, type Carried } from "./carried";
import type { Device } from "./device";

const [TICK_MS, RETRY_MS, ANSWER_MS] = [1000, 5000, 30_000];
type Api = ReturnType<typeof useApi>;

/** Answers go first, since an urgent one matters more than any photo. */
async function send(api: Api, device: Device, id: string): Promise<void> {
  async function exchange(): Promise<Carried | undefined> {
    const carried = await device.change(id, (stored) => stored && withAllSent(stored));
    if (!carried) return undefined;
    const input = {
      teamId: carried.pack.teamId,
      id,
      authorId: device.userId,
      entries: carried.pending.slice(0, MOST_ENTRIES_AT_ONCE),
    };
    const pack = await api.inspections.sync.mutate(input, { signal: AbortSignal.timeout(ANSWER_MS) });
    return device.change(id, (stored) => stored && withPack(stored, pack));
  }
  const carried = await exchange();
  const [photoId] = carried && !carried.pending.length ? unsentPhotos(carried) : [];
  const file = photoId && (await device.photo(photoId));
  if (!file) return;
  await uploadFile("inspection-photos", { teamId: carried!.pack.teamId, inspectionId: id, id: photoId }, file);
  await exchange();
}

/** Keeps sending what is unsent, and fetching what others do in the open inspection. Gives the last failure. */
export function useSync(device: Device, openId: string | undefined): unknown {
  const api = useApi();
  const [failure, setFailure] = useState<unknown>();

  useEffect(() => {
    let [stopped, nextFetch, nextTry] = [false, 0, 0];
    const retryNow = (): void => void (nextFetch = nextTry = 0);

    async function round(): Promise<void> {
      const isTimeToFetch = Date.now() >= nextFetch && !document.hidden;
      const wanted = (await device.load()).filter(
        (one) => unsentCount(one) || (isTimeToFetch && one.pack.id === openId),
      );
      if (!wanted.length) return;
      let error: unknown;
      // One inspection that the server refuses must not hold up the others.
      for (const { pack } of wanted)
        await send(api, device, pack.id).catch((own: unknown) => (error = codeOf(error) ? error : own));
      nextFetch = Date.now() + RETRY_MS;
      nextTry = error ? nextFetch : 0;
      if (!stopped) setFailure(error);
    }

    async function keepSending(): Promise<void> {
      while (!stopped) {
        if (Date.now() >= nextTry) await round();
        await new Promise((resolve) => setTimeout(resolve, TICK_MS));
      }
    }

    void keepSending();
    window.addEventListener("online", retryNow);
    return () => {
      stopped = true;
      window.removeEventListener("online", retryNow);
    };
  }, [api, device, openId]);

  return failure;
}
