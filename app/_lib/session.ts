import { createContext, use, useCallback } from "react";
import { renderValue } from "@/engineering/units/render-text";
import type { Locale, TextValue } from "@/messages/text";

export type User = { id: string; name: string; email: string; isAdmin: boolean };
export const SessionContext = createContext<{ locale: Locale; user: User | null }>({ locale: "pt-BR", user: null });

export function useLocale(): Locale {
  return use(SessionContext).locale;
}

export function useUser(): User | null {
  return use(SessionContext).user;
}

/** Words a message, number or quantity in the user's language. */
export function useSay(): (value: TextValue) => string {
  const locale = useLocale();
  return useCallback((value) => renderValue(value, locale), [locale]);
}

export function remember(cookie: "locale" | "theme" | "team", value: string): void {
  document.cookie = `${cookie}=${value}; path=/; max-age=31536000; samesite=lax`;
}

export function browserTimeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}
