import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    taken: "この時間はすでに予約が入っています。",
    person_taken: "その担当者は、この時間に別の予定があります。",
    closed: "この時間は営業時間外です。",
    off_grid: "この時刻に始まる予約枠はありません。",
    blacked_out: "この時間は休業しています。",
    past: "この時間はすでに過ぎています。",
    inside_lead_time: "ご予約は開始の{minutes}分前までにお願いします。",
    same_day_cutoff: "本日分の受付は{time}に終了しました。",
    beyond_horizon: "この日の予約受付はまだ始まっていません。",
    off_duty: "この時間は担当者または部屋をご用意できません。",
    service_inactive: "このサービスは現在、予約を受け付けていません。",
    pause_too_long: "待ち時間は、サービスの終了（最短{limit}分）より前に終わるようにしてください。",
    own_price_needs_price: "担当者別の料金を設定する前に、サービスの料金を設定してください。",
    own_length_needs_one_length: "担当者別の所要時間は、所要時間が固定の個別予約でのみ設定できます。",
    add_on_time_in_class: "クラスは全員が同じ時刻に終了するため、オプションに追加の時間は設定できません。",
  },
};
