import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_job: "その一括処理は見つかりません。記録は1週間だけ残ります。",
    managers_closure: "サービスや全体の休業を解除できるのはマネージャーだけです。",
    no_colleague_free: "この時間に空いている担当者がいません。",
    no_colleague: "このサービスを担当できる人がほかにいません。",
    irreplaceable: "このサービスには{name}が必要です。",
    under_way: "お客様が来店済みですでに始まっているため、そのままにします。",
    left_alone: "変更しないことを選びました。",
    job_gave_up: "この予約に1日間アクセスできませんでした。",
  },
};
