import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "収録内容、公開範囲、同期ごとの変更を確認できます。",
  manuals: "マニュアル",
  noMatch: "条件に合うマニュアルはありません。",
  access: "権限ごとの閲覧範囲",
  role: "権限",
  events: "同期の記録",
  event: "変更",
  syncedAt: "同期日時",

  sync: {
    title: "同期",
    intro:
      "マニュアルはMarkdownファイルで書きます。同期ではそのフォルダー（Cloudflareでは最後にアップロードした内容）を読み込みます。",
    action: "今すぐ同期",
    last: (moment) => `最終変更：${moment}`,
    never: "まだ同期されていません。",
    pending: "前回の同期のあとにファイルが変更されています。",
    problems: "次のファイルを直すまで、これまでの内容が表示されます",
    warnings: "確認をおすすめします",
    refused: "ファイルに誤りがあるため、何も変更していません。",
    done: "同期しました。",
    unchanged: "同期しました。変更されたマニュアルはありません。",
  },

  read: "マニュアルを読む",
  unpublished: {
    draft: "下書きのため、一覧や検索には表示されません。",
    archived: "保管中のため、一覧や検索には表示されません。",
    removed: "ファイルは削除されました。一覧や検索には表示されませんが、履歴は残ります。",
  },
  metadata: "基本情報",
  file: "ファイル",
  slug: "スラッグ",
  languages: "言語",
  services: "リンク元のサービス",

  revision: "改訂",
  revisionOf: (number, version) => `${number}（版 ${version}）`,
  by: "実行者",
  automatic: "起動またはデプロイ",
  hash: "ハッシュ",
  changes: "差分",
  from: "比較元の改訂",
  to: "比較先の改訂",
  before: "変更前",
  after: "変更後",
  oneRevision: "改訂が1件のため、比較する対象はまだありません。",
  noChanges: "表示できる違いはありません。",
};
