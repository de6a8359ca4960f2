import "@fontsource-variable/inter";
import "katex/dist/katex.min.css";
import "./globals.css";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { localeOf } from "@/messages/text";
import { currentUser } from "./_lib/current-user";
import { Providers } from "./_lib/providers";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [user, jar, request] = await Promise.all([currentUser(), cookies(), headers()]);
  const locale =
    user?.locale ?? localeOf(jar.get("locale")?.value) ?? localeOf(request.get("accept-language")) ?? "pt-BR";
  return (
    <html lang={locale} data-theme={jar.get("theme")?.value}>
      <body>
        <Providers
          locale={locale}
          user={user && { id: user.id, name: user.name, email: user.email, isAdmin: user.isAdmin }}
        >
          {children}
        </Providers>
      </body>
    </html>
  );
}
