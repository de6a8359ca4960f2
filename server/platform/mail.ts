import { createTransport } from "nodemailer";
import { settings } from "./settings";

export type Recipient = { name: string; email: string };

/** Plain text only, so that nothing a user typed is ever markup. */
export async function sendMail(to: Recipient, subject: string, text: string): Promise<void> {
  const { SMTP_URL, MAIL_FROM } = settings();
  const url = new URL(SMTP_URL!);
  // A mail server that hangs would otherwise hold a worker for ten minutes.
  for (const [name, milliseconds] of Object.entries({ connectionTimeout: "15000", socketTimeout: "60000" }))
    if (!url.searchParams.has(name)) url.searchParams.set(name, milliseconds);
  await createTransport(url.href).sendMail({
    from: MAIL_FROM,
    to: { name: to.name, address: to.email },
    subject,
    text,
  });
}
