import { preparePhoto } from "@/formats/photo";
import { scope, type Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { storeContent } from "../platform/file-store";
import { audit } from "../records/audit";

export const LARGEST_LOGO_MB = 5;

/** With no picture, the team has no logo. */
export async function setLogo(actor: Actor, receive: (() => Promise<Buffer>) | null): Promise<void> {
  const { teamId } = scope(actor, "manage");
  const logo = receive && (await storeContent([(await preparePhoto(await receive())).jpeg])).sha256;
  await transaction(async () => {
    await db().team.update({ where: { id: teamId }, data: { logo } });
    await audit(actor, teamId, "logoChanged");
  });
}
