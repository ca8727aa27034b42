import type { planReasons as en } from "./en.ts";

export const planReasons: typeof en = {
  no_plan: "そのプランは見つかりません。",
  no_subscription: "この番号とトークンに一致するご契約はありません。",
  no_invoice: "その請求書は見つかりません。",
  bookings_or_minutes: "回数か分数のどちらか一方を指定してください。",
  percent_or_amount: "割合か金額のどちらか一方を指定してください。",
  other_currency: "サービス「{service}」の通貨がこのプランと異なります。",
  not_in_future: "明日以降の日付を選んでください。",
  subscription_status: "現在のご契約の状態では、この操作はできません。",
  plan_changed: "ご確認の後にプランの内容が変わりました。もう一度ご確認ください。",
  end_changed: "終了日がご案内した日より後になりました。もう一度ご確認ください。",
  paid_already: "この請求書はすでに入金済みです。",
  service_not_covered: "このサービスはご利用のプランの対象外です。",
  time_not_covered: "この日時はご契約の期間外です。",
  no_credit: "この期間の残り回数がありません。",
};
