import type { en } from "./en.ts";

const MANAGE = "予約を確認・変更する";
const VIEW = "予約を確認する";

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
      booking_changed: {
        subject: "【ご予約内容の変更】{service}",
        opening: "ご予約の内容が変わりました。現在の内容は以下のとおりです。",
        action: MANAGE,
      },
      booking_link: {
        subject: "【ご予約内容のご案内】{service}",
        opening: "ご予約の内容とリンクをお送りします。今後はこのリンクをご利用ください。",
        action: VIEW,
      },
      offerLapsed: {
        subject: "【ご案内の期限切れ】{service}",
        opening: "空き枠のお手続きの期限を過ぎたため、キャンセル待ちは終了しました。料金はかかりません。",
        action: null,
      },
      noPlace: {
        subject: "【キャンセル待ちの終了】{service}",
        opening: "申し訳ございませんが、開始までに空きが出ませんでした。キャンセル待ちは終了しました。",
        action: null,
      },
      unanswered: {
        subject: "【お申し込みの期限切れ】{service}",
        opening: "期限までにお返事ができず、申し訳ございません。このお申し込みは無効となりました。",
        action: VIEW,
      },
      invitationLapsed: {
        subject: "【ご案内の期限切れ】{service}",
        opening: "ご用意していた日時を過ぎました。料金はかかりません。",
        action: null,
      },
      noShow: {
        subject: "【ご来場の確認】{service}",
        opening: "このご予約のチェックインを確認できませんでした。お越しになっていた場合はお知らせください。",
        action: VIEW,
      },
      adjusted: { subject: "【料金の変更】{service}", opening: "このご予約の料金を変更しました。", action: VIEW },
      creditWithdrawn: {
        subject: "【プランの対象外になりました】{service}",
        opening:
          "このご予約はプランの対象外になったため、通常料金でお時間を確保しております。ご不要の場合は開始まで無料でキャンセルできます。",
        action: "予約を確認・キャンセルする",
      },
      creditRestored: {
        subject: "【プランの対象に戻りました】{service}",
        opening: "このご予約は再びプランの対象になりました。",
        action: MANAGE,
      },
      participantDeclined: {
        subject: "【参加者のご辞退】{service}",
        opening: "ご招待された方が辞退されました。人数を変更されるまで、その方の枠はご予約に残ります。",
        action: MANAGE,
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
      accepted: { subject: "【承諾】{name} 様・{service}", opening: "お客様が招待を承諾しました。" },
      declined: { subject: "【辞退】{name} 様・{service}", opening: "お客様が招待を辞退しました。" },
      left: {
        subject: "【キャンセル待ちの取り消し】{name} 様・{service}",
        opening: "お客様がキャンセル待ちを取り消しました。",
      },
      changed: { subject: "【内容変更】{name} 様・{service}", opening: "お客様が予約の内容を変更しました。" },
      requestMoved: {
        subject: "【日時変更・承認待ち】{name} 様・{service}",
        opening: "お客様が別の日時を希望しています。承認待ちです。",
      },
      unanswered: {
        subject: "【未回答のまま期限切れ】{name} 様・{service}",
        opening: "お申し込みが未回答のまま期限切れになりました。",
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
      changed: {
        subject: "【内容変更】{service}",
        opening: "ご招待のあったご予約の内容が変わりました。現在の内容は以下のとおりです。",
        action: "招待を確認する",
      },
      reminded: {
        subject: "【ご予約のお知らせ】{service}",
        opening: "ご招待のあったご予約の日時が近づいてまいりました。",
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
    standings: {
      requested: "このお申し込みはまだ確定していません。結果が決まり次第、改めてご連絡します。",
      invited: "このご予約はまだ確定していません。ご都合をお知らせください。",
      waiting: "現在キャンセル待ちです。",
      offered: "空き枠を仮押さえしております。お手続きはまだ完了していません。",
      over: "このご予約はすでに無効です。",
    },
    changes: { person: "担当者", mode: "ご利用方法", party: "人数", price: "料金", answers: "ご回答" },
    modes: { in_person: "対面", phone: "電話", online: "オンライン" },
    answers: { line: "{label}：{value}", yes: "はい", no: "いいえ", notRepeated: "（予約ページをご覧ください）" },
    severalDates: "以下のすべての日程が対象です。",
    dateCount: "全{count}回",
    costs: {
      total: "合計",
      totalPerDate: "1回あたりの合計",
      includes: "内訳（合計に含む）",
      lines: {
        add_on: "{name} × {quantity}（{amount}）",
        discount: "プラン（{amount}）",
        fee: "直前の変更・キャンセルの料金（{amount}）",
        adjustment: "調整（{amount}）",
      },
      paid: "お支払い済み",
      toPay: "未払い",
      toRefund: "ご返金予定",
      terms: "キャンセル規定",
      costsNow: "現時点のキャンセル料は{amount}です",
      firstCostsNow: "初回分の現時点のキャンセル料は{amount}です",
      freeUntilConfirmed: "確定までは無料です",
      onceConfirmed: "確定後は{amount}",
      tier: "開始の{hours}時間前以降は{percent}%",
      step: "{when}以降は{percent}%（{amount}）",
      creditUntil: "{when}を過ぎると、ご利用分は戻りません",
      creditDue: "期限を過ぎているため、ご利用分は戻りません",
      creditLost: "このご予約のご利用分は戻りません。",
      fee: "キャンセル料",
      feeForDate: "{amount}（{date}の分）",
      feeInAll: "合計 {amount}",
    },
    greeting: "{name} 様",
    greetingWithoutName: "お客様",
    inZone: "{when}（{zone}）",
    labels: {
      service: "サービス",
      when: "日時",
      ownTime: "お客様の現地時間",
      previous: "変更前",
      changed: "変更点",
      mode: "ご利用方法",
      answers: "ご回答",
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
      link: {
        subject: "【ご契約のご案内】{plan}",
        opening: "ご契約のリンクをお送りします。今後はこのリンクをご利用ください。",
      },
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
