import type { subscriptionMail as en } from "./subscription-mail.en.ts";

export const subscriptionMail: typeof en = {
  news: {
    requested: {
      subject: "【お申し込み受付】{plan}",
      opening: "プランのお申し込みを受け付けました。結果が決まり次第、あらためてご連絡します。",
    },
    started: {
      subject: "【ご契約のご案内】{plan}",
      opening:
        "ご契約の手続きが完了しました。プランでのご予約には下のリンクを使いますので、このメールを保存してください。",
    },
    rejected: {
      subject: "【お申し込みについて】{plan}",
      opening: "申し訳ございませんが、今回はこのプランのお申し込みをお受けできません。",
    },
    cancelled: {
      subject: "【解約のお知らせ】{plan}",
      opening: "解約を承りました。下記の終了日時より後のご予約には、プランをご利用いただけません。",
    },
    continued: { subject: "【ご契約継続のお知らせ】{plan}", opening: "解約を取り消しました。ご契約は継続します。" },
    suspended: {
      subject: "【休止のお知らせ】{plan}",
      opening: "ご契約を休止しました。下記の日時までのご予約には、プランをご利用いただけません。",
    },
    resumed: { subject: "【再開のお知らせ】{plan}", opening: "休止が終わりました。再びプランでご予約いただけます。" },
    invoiced: { subject: "【ご請求のお知らせ】{plan}", opening: "ご契約の請求書を発行しました。" },
  },
  labels: {
    plan: "プラン",
    reference: "契約番号",
    starts: "開始",
    trialEnds: "お試し期間の終了",
    ends: "終了",
    pausedUntil: "休止の期限",
    invoice: "請求書番号",
    from: "対象期間の開始",
    to: "対象期間の終了",
    amount: "ご請求額",
    signUpFee: "うち入会金",
  },
  open: "ご契約内容を確認する",
  hiddenLink: "[契約者ご本人用のリンク]",
};
