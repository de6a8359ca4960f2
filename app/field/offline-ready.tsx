"use client";
import { useEffect, useState, type ReactNode } from "react";
import { fieldAppText as text } from "@/messages/inspections";
import { useSay } from "../_lib/session";
import { Callout } from "../_ui/status";

/** Installs the service worker, and says so only once the app is really stored. */
export function OfflineReady(): ReactNode {
  const say = useSay();
  const [ready, setReady] = useState(false);
  useEffect(() => {
    if (!("serviceWorker" in navigator)) return;
    // With no network the worker that is there stays, so a failure here changes nothing.
    navigator.serviceWorker.register("/field-worker.js", { scope: "/field" }).catch(() => {});
    void navigator.serviceWorker.ready.then(() => setReady(true));
    // Asks the browser not to evict the answers when it runs short of space.
    void navigator.storage.persist?.();
  }, []);
  if (!isSecureContext) return <Callout mood="warn" title={text.needsHttps} />;
  return ready && <p className="text-center text-xs text-muted">{say(text.offlineReady)}</p>;
}
