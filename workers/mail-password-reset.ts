import { renderText } from "@/engineering/units/render-text";
import { accountText } from "@/messages/accounts";
import { fill, localeOfUser } from "@/messages/text";
import { passwordResetUrl } from "@/server/accounts/password-changes";
import { db } from "@/server/platform/database";
import { sendMail } from "@/server/platform/mail";

/** The link is made here, so that it never stands in the queue's table. */
export async function mailPasswordReset(userId: string): Promise<void> {
  const user = await db().user.findUniqueOrThrow({ where: { id: userId } });
  const locale = localeOfUser(user);
  const body = fill(accountText.resetMail, { url: await passwordResetUrl(userId) });
  await sendMail(user, renderText(accountText.resetSubject, locale), renderText(body, locale));
}
