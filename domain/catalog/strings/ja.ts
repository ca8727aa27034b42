import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_service: "サービスが見つかりません。",
    no_resource: "担当者・部屋・設備が見つかりません。",
    no_blackout: "休業が見つかりません。",
    bounds_order: "最小値は最大値以下にしてください。",
    default_out_of_bounds: "標準の値は最小値から最大値の間にしてください。",
    slug_taken: "この識別名はすでに使われています。別の名前にしてください。",
    edited_meanwhile: "編集中に他の人が変更を保存したため、保存されませんでした。",
    resource_in_use: "サービス「{service}」で使われています。先にサービスから外してください。",
    no_shift: "その日には臨時シフトがありません。",
    no_more_special_dates: "サービス「{service}」の特別営業日は上限に達しています。いくつか削除してください。",
    service_full: "サービス「{service}」には、すでに上限の{limit}件が登録されています。",
    zone_fixed: "予約のあるサービスのタイムゾーンは変更できません。",
    too_many_services: "サービスは{limit}件までです。",
    unknown_service: "サービス「{slug}」はありません。",
    unknown_staff: "担当者「{slug}」は登録されていません。",
    unknown_resource: "「{slug}」は担当者・部屋・設備に登録されていません。",
    bad_currency: "EUR や JPY のような3文字の通貨コードを入力してください。",
    needs_mail: "メールでの確認を使うには、先にメール送信サービスを設定してください。",
    needs_price: "先に料金を設定してください（0でも構いません）。",
    label_for_each_option: "選択肢と同じ数の翻訳を、同じ順番で指定してください。空の項目は原文のまま表示されます。",
    bookings_or_minutes: "回数か分数のどちらか一方を指定してください。",
    percent_or_amount: "割合か金額のどちらか一方を指定してください。",
    other_currency: "サービス「{service}」の通貨がこのプランと異なります。",
  },
};
