import { createTransport } from "nodemailer";
import { settings } from "./settings";

export type Recipient = { name: string; email: string };

/** Plain text only, so that nothing a user typed is ever markup. */
export async function sendMail(to: Recipient, subject: string, text: string): Promise<void> {
  const { SMTP_URL, MAIL_FROM } = settings();
  await createTransport(SMTP_URL).sendMail({
    from: MAIL_FROM,
    to: { name: to.name, address: to.email },
    subject,
    text,
  });
}
