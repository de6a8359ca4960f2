import { useRouter } from "next/navigation";
import { useApi } from "./api";
import { remember, useLocale, useUser } from "./session";
import { useAction } from "./use-action";

export function useLanguageSwitch(): () => void {
  const [api, router, user] = [useApi(), useRouter(), useUser()];
  const locale = useLocale() === "en" ? "pt-BR" : "en";
  const change = useAction(async () => {
    remember("locale", locale);
    if (user) await api.accounts.updateProfile.mutate({ locale });
    router.refresh();
  });
  return () => change.run();
}
