"use client";
import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { inspectionText } from "@/messages/inspections";
import { goToSignIn } from "../_lib/api";
import { useSay, useUser } from "../_lib/session";
import { Callout } from "../_ui/status";
import { Device } from "./device";
import { fieldUser } from "./field-user";
import { InspectionList } from "./inspection-list";
import { InspectionForm } from "./inspection-form";
import { OfflineReady } from "./offline-ready";
import { SyncHeader } from "./sync-header";
import { useSync } from "./use-sync";

// The open inspection is in the hash, which the stored page and the back button both handle with no network.
function onHashChange(notify: () => void): () => void {
  window.addEventListener("hashchange", notify);
  return () => window.removeEventListener("hashchange", notify);
}

function FieldApp({ device }: { device: Device }): ReactNode {
  const { inspections, storageProblem } = useSyncExternalStore(device.subscribe, device.snapshot);
  const openId = useSyncExternalStore(onHashChange, () => location.hash.slice(1));
  const failure = useSync(device, openId);
  if (!inspections) return null;
  const open = inspections.find(({ pack }) => pack.id === openId);
  return (
    <>
      <SyncHeader inspections={inspections} open={open} failure={failure} />
      <main className="mx-auto flex max-w-2xl flex-col gap-3 p-3 pb-16">
        {storageProblem && (
          <div className="sticky top-28 z-10 bg-paper">
            <Callout alert mood="fail" title={storageProblem} />
          </div>
        )}
        {open ? (
          <InspectionForm key={openId} device={device} carried={open} />
        ) : (
          <InspectionList device={device} inspections={inspections} />
        )}
        <OfflineReady />
      </main>
    </>
  );
}

export default function FieldPage(): ReactNode {
  const [say, signedIn] = [useSay(), useUser()];
  const [device, setDevice] = useState<Device>();
  useEffect(() => {
    const user = fieldUser(signedIn);
    if (!user) return goToSignIn();
    const own = new Device(user.id);
    void own.recover().then(() => setDevice(own));
  }, [signedIn]);
  return (
    <>
      <title>{`${say(inspectionText.fieldApp)} · Prumo`}</title>
      {device && <FieldApp device={device} />}
    </>
  );
}
