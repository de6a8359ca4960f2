"use client";
import { Calculator, Download, Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { useApi } from "@/app/_lib/api";
import { downloadText } from "@/app/_lib/download";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { FileButton } from "@/app/_ui/file-button";
import { Menu } from "@/app/_ui/menu";
import { isInputError, refuse } from "@/engineering/input-error";
import { toDraft, type Draft } from "@/engineering/method/draft";
import { ROTOR_METHODS } from "@/engineering/rotor/methods";
import { inputFor, readModelFile } from "@/engineering/rotor/model-inputs";
import { rotorResponse } from "@/engineering/rotor/response";
import { rotorText as text } from "@/messages/rotors";
import { fill, joined } from "@/messages/text";
import type { RotorModelView } from "@/server/rotors/models";
import { useTeam } from "../../_shell/team";

const LARGEST_FILE_MB = 4;

/** Both act on the saved model, so they wait while there is a draft. */
export function ModelMenus({ model, disabled }: { model: RotorModelView; disabled: boolean }): ReactNode {
  const [api, say, router, { teamId, can, pathTo }] = [useApi(), useSay(), useRouter(), useTeam()];
  const uses = ROTOR_METHODS.flatMap((method) => {
    const input = inputFor(method.id, model.input);
    return input ? [{ method, input }] : [];
  });
  const calculate = useAction(async ({ method, input }: (typeof uses)[number]) => {
    const name = say(joined(method.title, [...model.name].slice(0, 75).join(""), ": "));
    const { id } = await api.calculations.create.mutate({ teamId, method: method.id, fields: { name, input } });
    router.push(pathTo("calculation", id));
  });
  const calculations = uses.map((use) => ({ label: use.method.title, onSelect: () => calculate.run(use) }));
  const files = uses.map(({ method, input }) => ({
    label: fill(text.exportFor, { method: method.id }),
    onSelect: () =>
      downloadText(`${JSON.stringify(input, null, 2)}\n`, `${model.name}.${method.id}.json`, "application/json"),
  }));
  return (
    <>
      {can("engineer") && (
        <Menu
          trigger={<Button icon={Calculator} label={text.calculate} disabled={disabled} pending={calculate.pending} />}
          groups={[calculations]}
        />
      )}
      <Menu trigger={<Button icon={Download} label={text.exportFile} disabled={disabled} />} groups={[files]} />
    </>
  );
}

/** The file becomes a draft: nothing is replaced until that is saved. */
export function ImportButton({ onRead }: { onRead(form: Draft): void }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  async function read(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE_MB * 2 ** 20) refuse("", fill(text.fileTooLarge, { limit: LARGEST_FILE_MB }));
      onRead(toDraft(rotorResponse.field, readModelFile(new Uint8Array(await file.arrayBuffer())), locale));
      toast(say(text.imported));
    } catch (error) {
      toast.error(say(isInputError(error) ? error.problems[0].text : text.notAModel));
    }
  }
  return <FileButton icon={Upload} label={text.importFile} accept=".json" onFiles={([file]) => void read(file)} />;
}
