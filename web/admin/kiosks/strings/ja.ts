import type { en } from "./en.ts";

export const ja: typeof en = {
  intro:
    "受付端末は、お客様がご自身でチェックインするための画面です。キーはチェックイン専用で、お名前は表示されません。",
  empty: "受付端末はまだありません。",
  add: "受付端末を追加",
  addConfirm: "追加",
  name: "名前",
  nameHint: "「入口」など、設置場所がわかる名前にします。",
  added: (date) => `${date}に追加`,
  qrCode: "設定用リンクのQRコード",
  revoke: "無効にする",
  revokeNamed: (name) => `「${name}」を無効にする`,
  revokeTitle: (name) => `「${name}」を無効にしますか？`,
  revokeText: "この端末では、すぐにチェックインできなくなります。再び使うには、受付端末を新しく追加してください。",
  revoked: (name) => `「${name}」を無効にしました。`,

  secret: {
    title: (name) => `「${name}」の設定用リンク`,
    text: "受付に置く端末でこのリンクを開いてください。表示されるのは今回だけです。開いたブラウザーでは、スタッフはログアウトされます。",
    copy: "リンクをコピー",
    done: "完了",
  },
};
