import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    already_set_up: "このサイトにはすでにサービスがあるため、何も変更していません。「サービス」から編集してください。",
    longer_than_hours: "どの曜日の営業時間よりも長いため、予約できません。",
  },
};
