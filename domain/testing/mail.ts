import { replay } from "../booking/state/evolve.ts";
import { toldOf } from "../notices/audiences.ts";
import { composeMessage, composeStaffNotice } from "../notices/message.ts";
import { composeParticipantMessages } from "../notices/participants.ts";

/** Each event with the booking after it and before it. */
export const stepsOf = (diary) =>
  diary.trails.flatMap((trail) =>
    replay(trail).map((state, index, all) => [trail[index], state, all[index - 1] ?? null]),
  );

const told = (diary, audience, compose) =>
  stepsOf(diary).flatMap((step) => {
    const news = toldOf(...step)[audience];
    return news ? (compose(news, ...step) ?? []) : [];
  });

export const toGuest = (diary) =>
  told(diary, "guest", (news, event, booking, before) => composeMessage(news, event, booking, diary.catalog, before));

export const toStaff = (diary) =>
  told(diary, "staff", (news, event, booking) =>
    composeStaffNotice(news, event, booking, diary.catalog, "https://example.com"),
  );

export const toParticipants = (diary) =>
  told(diary, "participants", (...step) => composeParticipantMessages(...step, diary.catalog));
