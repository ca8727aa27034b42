import type { en } from "./admin-welcome.en.ts";

export const ja: typeof en = {
  title: "まずはサービスを登録しましょう",
  explanation: "予約を受け付ける内容、所要時間、受付時間を設定すると、予約ページが使えるようになります。",
  askManager: "予約できるサービスがまだありません。マネージャーにサービスの追加を依頼してください。",
  addService: "最初のサービスを追加",
};
