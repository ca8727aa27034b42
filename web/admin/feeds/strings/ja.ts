import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: (daysBack, daysAhead) =>
    `お使いのカレンダーアプリで予約を確認できます。過去${daysBack}日から${daysAhead}日先までの予約が、お客様の名前とサービス名で表示されます。`,
  add: "フィードを作成",
  addConfirm: "作成する",
  empty: "フィードはまだありません。人や端末ごとに作成すると、個別に無効にできます。",
  subject: "表示する予約",
  everything: "すべての予約",
  name: "名前",
  nameHint: "カレンダーアプリにこの名前で表示されます。",
  made: (date, maker) => (maker ? `${date}に${maker}が作成` : `${date}に作成`),
  howTo:
    "Google カレンダーでは「他のカレンダー」の「URL で追加」、Outlook では「予定表を追加」の「Web から定期受信」を選びます。変更の反映には数時間かかることがあります。",
  subscribe: "カレンダーアプリで開く",
  revoke: "無効にする",
  revokeNamed: (name) => `無効にする：${name}`,
  revokeTitle: (name) => `「${name}」を無効にしますか？`,
  revokeText: "URLはすぐに使えなくなります。取得済みの予定はカレンダーアプリに残ることがあります。",
  revoked: (name) => `「${name}」を無効にしました。`,

  secret: {
    title: (name) => `「${name}」のURL`,
    text: "このURLは再表示できませんので、今コピーしてください。URLを知っている人は誰でも予約を閲覧できます。",
    copy: "URLをコピー",
    done: "控えました",
  },
};
