import type { en } from "./en.ts";

export const ja: typeof en = {
  copyLink: "リンクをコピー",
  stale: "更新できなかったため、表示が古い可能性があります。自動で再試行します。",
  actOn: (action, subject) => `${action}：${subject}`,

  reason: "理由",
  reasonHint: "お客様に表示され、履歴にも残ります。",

  notifications: {
    title: "通知",
    none: "送信した通知はありません。",
    noneYet: "この時点で送信した通知はありません。",
    statuses: { sent: "送信済み", failed: "失敗", parked: "送信中止", dry: "未送信" },
    dry: "メールの送信設定がないため、メールは送信されません。送信される場合の内容を表示しています。",
    recipient: "宛先",
    subject: "件名",
    provider: "プロバイダー",
    attempt: "試行回数",
    error: "エラー",
    retry: "再送する",
    retried: "再送を受け付けました。結果はここに表示されます。",
    nothingToRetry: "再送する通知はありません。",
  },
  link: {
    label: "専用リンク",
    title: "専用リンク",
    which: "操作を選んでください",
    resend: "リンクを再送する",
    replace: "新しいリンクに再発行する",
    replaceHint: "これまでのリンクは、すぐに使えなくなります。",
    replacesSeries: "同じお客様の定期予約のほかの回も対象になります。",
    email: "送信先",
    emailHint:
      "アドレスを修正すると、リンクも再発行されます。この契約の予約のうち、同じアドレスのものも修正され、リンクが再発行されます。",
    submit: "リンクを取得",
    done: "完了",
    mailed: (email) => `リンクを${email}に送信します。直接お伝えすることもできます。`,
    notMailed: "メールは送信されていません。リンクを直接お伝えください。",
    replaced: "これまでのリンクは無効になりました。",
  },
  exportCsv: "CSVを出力",

  search: "検索",
  filters: (count) => (count > 0 ? `絞り込み（${count}）` : "絞り込み"),
  clear: "絞り込みを解除",
  onPage: (count) => `このページに${count}`,

  paging: "ページ送り",
  firstPage: "最初へ",
  previousPage: "前へ",
  nextPage: "次へ",
};
