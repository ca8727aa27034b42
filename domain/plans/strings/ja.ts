import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_plan: "そのプランは見つかりません。",
    no_invoice: "その請求書は見つかりません。",
    not_in_future: "明日以降の日付を選んでください。",
    subscription_status: "現在のご契約の状態では、この操作はできません。",
    plan_changed: "ご確認の後にプランの内容が変わりました。もう一度ご確認ください。",
    end_changed: "終了日がご案内した日より後になりました。もう一度ご確認ください。",
    paid_already: "この請求書はすでに入金済みです。",
    discount_in_other_currency: "プランの割引とこのサービスの料金とで通貨が異なります。お問い合わせください。",
    service_not_covered: "このサービスはご利用のプランの対象外です。",
  },
};
