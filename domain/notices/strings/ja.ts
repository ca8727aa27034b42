import type { en } from "./en.ts";

const MANAGE = "予約を確認・変更する";

export const ja: typeof en = {
  reasons: {
    no_message: "このメッセージは存在しないか、本文が消去されています。",
  },
  mail: {
    notices: {
      booking_created: {
        subject: "【予約受付】{service}",
        opening: "ご予約のお申し込みを受け付け、お時間を確保しております。確定しましたら改めてご連絡します。",
        action: MANAGE,
      },
      booking_invited: {
        subject: "【ご予約のご案内】{service}",
        opening: "お時間をご用意しました。ご都合をお知らせください。",
        action: "回答する",
      },
      booking_waitlisted: {
        subject: "【キャンセル待ち受付】{service}",
        opening: "キャンセル待ちを受け付けました。空きが出ましたらすぐにご連絡します。",
        action: "順番を確認する",
      },
      booking_offered: {
        subject: "【空きのご案内】{service}",
        opening: "空きが出ましたので、仮押さえしております。期限までに下のリンクからお手続きください。",
        action: "予約する・辞退する",
      },
      booking_reminder: {
        subject: "【ご予約のお知らせ】{service}",
        opening: "ご予約の日時が近づいてまいりました。",
        action: MANAGE,
      },
      booking_confirmed: { subject: "【予約確定】{service}", opening: "ご予約が確定しました。", action: MANAGE },
      booking_rescheduled: {
        subject: "【日時変更】{service}",
        opening: "ご予約の日時を変更しました。",
        action: MANAGE,
      },
      booking_cancelled: {
        subject: "【キャンセル】{service}",
        opening: "ご予約はキャンセルされました。",
        action: null,
      },
      booking_rejected: {
        subject: "【ご予約について】{service}",
        opening: "申し訳ございませんが、このご予約はお受けできません。",
        action: null,
      },
    },
    staffNotices: {
      booking_created: { subject: "【承認待ち】{name} 様・{service}", opening: "承認待ちのお申し込みがあります。" },
      booking_confirmed: { subject: "【新規予約】{name} 様・{service}", opening: "新しい予約が入りました。" },
      booking_rescheduled: {
        subject: "【日時変更】{name} 様・{service}",
        opening: "お客様が予約の日時を変更しました。",
      },
      booking_cancelled: { subject: "【キャンセル】{name} 様・{service}", opening: "予約がキャンセルされました。" },
      booking_waitlisted: {
        subject: "【キャンセル待ち】{name} 様・{service}",
        opening: "キャンセル待ちの登録がありました。",
      },
    },
    variants: {
      accepted: {
        subject: "【予約確定】{service}",
        opening: "ご承諾ありがとうございます。ご予約が確定しました。",
        action: MANAGE,
      },
      declined: {
        subject: "【ご辞退の受付】{service}",
        opening: "ご辞退を承りました。ご連絡ありがとうございます。",
        action: null,
      },
      left: {
        subject: "【キャンセル待ちの取り消し】{service}",
        opening: "この日時のキャンセル待ちは取り消されました。",
        action: null,
      },
    },
    staffVariants: {
      accepted: { subject: "【承諾】{name} 様・{service}", opening: "お客様が招待を承諾しました。" },
      declined: { subject: "【辞退】{name} 様・{service}", opening: "お客様が招待を辞退しました。" },
      left: {
        subject: "【キャンセル待ちの取り消し】{name} 様・{service}",
        opening: "お客様がキャンセル待ちを取り消しました。",
      },
    },
    participants: {
      invited: {
        subject: "【ご招待】{service}",
        opening: "ご予約への招待が届いています。ご参加いただけるかどうかお知らせください。",
        action: "回答する",
      },
      moved: {
        subject: "【日時変更】{service}",
        opening: "ご招待のあったご予約の日時が変更されました。",
        action: "招待を確認する",
      },
      ended: {
        subject: "【キャンセル】{service}",
        opening: "ご招待のあったご予約は取りやめになりました。",
        action: null,
      },
      removed: {
        subject: "【招待の取り消し】{service}",
        opening: "このご予約への招待は取り消されました。お送りしたリンクはご利用いただけません。",
        action: null,
      },
    },
    severalDates: "以下のすべての日程が対象です。",
    dateCount: "全{count}回",
    costs: {
      total: "合計",
      totalPerDate: "1回あたりの合計",
      addOns: "オプション（合計に含む）",
      addOn: "{name} × {quantity}（{amount}）",
      tiers: "キャンセル規定",
      tier: "開始の{hours}時間前以降は{percent}%",
      atLeast: "変更前に発生していた{amount}が下限となります",
      creditLost: "期限を過ぎたキャンセルのため、ご利用分は戻りません。",
      fee: "キャンセル料",
      feeForDate: "{amount}（{date}の分）",
      feeInAll: "合計 {amount}",
    },
    greeting: "{name} 様",
    inZone: "{when}（{zone}）",
    labels: {
      service: "サービス",
      when: "日時",
      previous: "変更前",
      staff: "担当者",
      attendees: "人数",
      reference: "予約番号",
      until: "仮押さえの期限",
      reason: "理由",
      plan: "プラン",
      name: "お名前",
      email: "メール",
      phone: "電話番号",
      note: "備考",
      host: "ご予約者",
    },
    openInAdmin: "予約を開く",
    hiddenLink: "[お客様の予約管理リンク]",
    hiddenParticipantLink: "[参加者ご本人用のリンク]",
    sample: { name: "サンプル", participant: "サンプル参加者", service: "サンプルサービス" },
    trial: { subject: "テストメール", opening: "予約サイトからのメールは、このアドレスに届きます。" },
  },
  subscriptionMail: {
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
  },
};
