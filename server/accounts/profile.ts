import type { Locale } from "@/messages/text";
import { db } from "../platform/database";

export async function updateProfile(userId: string, data: { name?: string; locale?: Locale }): Promise<void> {
  await db().user.update({ where: { id: userId }, data });
}
