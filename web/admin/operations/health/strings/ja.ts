import { figure } from "../../../../language/figure.ja.ts";
import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "予約、一覧、通知に食い違いや遅れがないかを確認し、修復します。",

  status: {
    title: "現在の状態",
    refresh: "更新",
    checkedAt: (time) => `${time}に確認しました。対象は、問題のある日と最近予約が入った日です。`,
    fine: "滞っている処理はありません。",
    troubled: (days) => `${figure(days)}日分の確認が必要です。`,
    databaseDown: "データベースが応答しません。予約の受付は続いており、復旧後に一覧へ反映されます。",
    unchecked: (days) => `ほかに${figure(days)}日分を確認できませんでした。更新してください。`,
    subscription: "契約",
    customer: "顧客",
    lag: "一覧の遅れ",
    seconds: (seconds) => `${seconds}秒`,
    counts: {
      openIntents: "確保中の枠",
      pendingReleases: "開放待ちの枠",
      waitingDeliveries: "送信待ちの通知",
      parkedDeliveries: "中止した通知",
    },
    tasks: {
      projection: "一覧を更新できません。自動で再試行します。",
      occupancy: "月表示を更新できません。自動で再試行します。",
      releases: "枠をまだ開放できません。自動で再試行します。",
    },
    otherTask: "バックグラウンド処理に失敗しました。自動で再試行します。原因はログを確認してください。",
    attempts: (attempts) => `${figure(attempts)}回試行`,
    retry: "再送",
    retryOne: (notice, reference) => `再送：${notice}、${reference}`,
    retryAll: "表示中をすべて再送",
    retried: (messages) => `${figure(messages)}件の再送を受け付けました。`,
  },

  audit: {
    title: "検証と再構築",
    intro:
      "検証は、各予約の履歴を一覧や確保済みの枠と照合します。データは変更しません。再構築は、履歴から一覧を作り直します。どちらも実行中に予約を受け付けられ、通知が再送されることはありません。",
    start: { verify: "検証", rebuild: "再構築" },
    running: { verify: "検証中…", rebuild: "再構築中…" },
    stop: "停止",
    resume: "再開",
    progress: ({ bookings, objectsDone, objects }) =>
      `予約${figure(bookings)}件、日別台帳${figure(objects)}件中${figure(objectsDone)}件`,
    stopped: "途中で停止しました。データに影響はありません。",
    agrees: (bookings) => `予約${figure(bookings)}件に不一致はありません。`,
    differs: (differences) => `不一致が${figure(differences)}件見つかりました。`,
    rebuilt: (bookings) => `予約${figure(bookings)}件から一覧を再構築しました。`,
    more: (differences) => `ほかに${figure(differences)}件の不一致があります。`,
    detail: "技術的な詳細",
    kinds: {
      row_missing: "一覧に欠けている項目があります。再構築で直ります。",
      row_differs: "一覧が履歴と異なります。再構築で直ります。",
      row_surplus: "履歴にない項目が一覧にあります。再構築で削除されます。",
      projection_stalled: "一覧が更新されていません。データベースを確認してください。",
      claim_missing: "この予約は枠を確保しておらず、二重予約のおそれがあります。日時変更かキャンセルをしてください。",
      claim_leaked: "不要な枠が確保されたままです。新しく取ったバックアップを復元すると開放されます。",
      oversold: "同じ時間の予約が定員を超えています。いずれかを日時変更またはキャンセルしてください。",
    },
  },

  backup: {
    title: "バックアップ",
    intro: "プロジェクトのフォルダーで実行してください。予約を受け付けたまま、全データを1つのファイルに書き出します。",
    command: "npm run backup",
    care: "ファイルにはお客様の個人情報が含まれます。復元に必要なLINK_SECRETとともに、安全に保管してください。",
  },
};
