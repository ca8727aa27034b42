import type { en } from "./admin-mail-invitations.en.ts";

export const ja: typeof en = {
  booking_invited: "スタッフからの招待",
  participant_invitation: "参加者への招待",
  participant_update: "参加者への日時変更のお知らせ",
};
