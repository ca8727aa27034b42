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
    statuses: { sent: "送信済み", failed: "失敗", parked: "送信中止" },
    recipient: "宛先",
    subject: "件名",
    provider: "プロバイダー",
    attempt: "試行回数",
    error: "エラー",
    retry: "再送する",
    retried: "再送を受け付けました。結果はここに表示されます。",
    nothingToRetry: "再送する通知はありません。",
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
