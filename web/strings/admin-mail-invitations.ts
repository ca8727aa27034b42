import { en } from "./admin-mail-invitations.en.ts";
import { translated } from "./locale.ts";

export const invitationNotices = await translated(en, {
  ja: () => import("./admin-mail-invitations.ja.ts").then((file) => file.ja),
});
