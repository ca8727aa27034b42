import { accountReasons } from "../../accounts/strings/ja.ts";
import { lifecycleReasons } from "../../booking/strings/ja.ts";
import { brandingReasons } from "../../branding/strings/ja.ts";
import { embeddingReasons } from "../../embedding/strings/ja.ts";
import { feedReasons } from "../../feeds/strings/ja.ts";
import { handbookReasons } from "../../handbook/strings/ja.ts";
import { kioskReasons } from "../../kiosks/strings/ja.ts";
import { backupReasons } from "../../operations/backup/strings/ja.ts";
import { planReasons } from "../../plans/strings/ja.ts";
import { sheetReasons } from "../../sheets/strings/ja.ts";
import { messageReasons } from "../../strings/messages.ja.ts";
import { teamReasons } from "../../team/strings/ja.ts";
import { webhookReasons } from "../../webhooks/strings/ja.ts";
import type * as en from "./en.ts";

export const titles: typeof en.titles = {
  malformed_request: "リクエストの形式が正しくありません",
  unauthorized: "ログインが必要です",
  forbidden: "権限がありません",
  not_found: "見つかりません",
  slot_unavailable: "この時間は予約できません",
  invalid_transition: "変更できません",
  change_cutoff_passed: "変更期限を過ぎています",
  edit_conflict: "他の人が変更しました",
  price_changed: "料金が変わりました",
  quota_exhausted: "残り回数がありません",
  too_large: "リクエストが大きすぎます",
  invalid_input: "入力内容に誤りがあります",
  idempotency_key_reused: "冪等キーが再利用されています",
  rate_limited: "リクエストが多すぎます",
  internal_error: "エラーが発生しました",
  unavailable: "一時的にご利用いただけません",
};

/** Words for the values that are names in the code: a field's type, and a role. */
export const terms: Record<string, Record<string, string>> = {
  expected: {
    string: "文字列",
    number: "数値",
    boolean: "真偽値",
    array: "配列",
    tuple: "配列",
    object: "オブジェクト",
    record: "オブジェクト",
  },
  role: { staff: "スタッフ", manager: "マネージャー", admin: "管理者" },
};

export const reasons: typeof en.reasons = {
  ...planReasons,
  ...lifecycleReasons,
  ...accountReasons,
  ...handbookReasons,
  ...kioskReasons,
  ...embeddingReasons,
  ...webhookReasons,
  ...feedReasons,
  ...messageReasons,
  ...backupReasons,
  ...brandingReasons,
  ...sheetReasons,
  ...teamReasons,
  not_json: "本文がUTF-8のJSONとして正しくありません。",
  body_too_large: "本文は{limit} kBまでです。",
  key_reused: "このIdempotency-Keyは、別の本文ですでに使われています。",
  key_too_long: "Idempotency-Keyヘッダーは{limit}文字までです。",
  key_not_uuid: "仮押さえでは、Idempotency-KeyヘッダーにUUIDを指定してください。",
  too_many_holds: "仮押さえが多すぎます。いずれかを解除するか、{seconds}秒お待ちください。",
  not_websocket: "このアドレスにはWebSocketで接続してください。",
  no_route: "このURLは存在しません。",
  no_service: "サービスが見つかりません。",
  no_resource: "担当者・部屋・設備が見つかりません。",
  no_blackout: "休業が見つかりません。",
  no_booking: "予約番号とトークンに該当するご予約がありません。",
  no_credentials: "ログインするか、有効なキーを送信してください。",
  role_too_low: "{role}の権限が必要です。",
  cross_site: "他のサイトからのリクエストには、このログインを使えません。",
  try_again: "ただいま混み合っています。少し待ってからお試しください。",
  misconfigured: "設定{setting}がないか、正しくありません。",
  fault: "予期しないエラーが発生しました。リクエストIDは{requestId}です。",

  required: "この項目は必須です。",
  wrong_type: "{expected}で指定してください。",
  not_whole: "整数を入力してください。",
  too_long: "{limit}文字以内で入力してください。",
  too_many: "{limit}件以内にしてください。",
  too_few: "{limit}件以上指定してください。",
  too_high: "{limit}以下にしてください。",
  too_low: "{limit}以上にしてください。",
  not_one_of: "次のいずれかを指定してください：{options}",
  unknown_key: "このようなキーはありません。つづりを確認してください。",
  invalid: "この値は正しくありません。",
  control_character: "改行や制御文字は使えません。",
  bad_email: "メールアドレスは name@example.com の形式で入力してください。",
  bad_phone: "電話番号を数字で入力してください。",
  bad_instant: "日時は時差付きで指定してください（例：2038-06-15T10:00:00+09:00）。",
  bad_date: "1971年から2299年までの日付を指定してください（例：2038-06-15）。",
  bad_time: "時刻は09:30の形式で入力してください。",
  bad_zone: "IANAタイムゾーンを指定してください（例：Asia/Tokyo）。",
  bad_slug: "半角の英数字、ハイフン、アンダースコアで入力してください。",
  bad_cursor: "このカーソルは前のページで返されたものではありません。",
  no_consent: "ご予約には同意が必要です。",
  repeated: "この項目は重複しています。",
  ends_first: "終了は開始より後にしてください。",
  range_too_long: "期間は{limit}日以内にしてください。",
  bounds_order: "最小値は最大値以下にしてください。",
  default_out_of_bounds: "標準の値は最小値から最大値の間にしてください。",

  slug_taken: "この識別名はすでに使われています。別の名前にしてください。",
  edited_meanwhile: "編集中に他の人が変更を保存したため、保存されませんでした。",
  resource_in_use: "サービス「{service}」で使われています。先にサービスから外してください。",
  zone_fixed: "予約のあるサービスのタイムゾーンは変更できません。",
  too_many_services: "サービスは{limit}件までです。",
  unknown_service: "サービス「{slug}」はありません。",
  unknown_staff: "担当者「{slug}」は登録されていません。",
  unknown_resource: "「{slug}」は担当者・部屋・設備に登録されていません。",

  fixed_duration: "このサービスの所要時間は{min}分です。",
  duration_out_of_bounds: "{min}～{max}分の間で、{step}分刻みでお選びください。",
  fixed_attendees: "このサービスは{min}名でのご予約となります。",
  attendees_out_of_bounds: "人数は{min}～{max}名でご指定ください。",
  mode_not_offered: "このサービスでは、そのご利用方法をお選びいただけません。",
  staff_not_offered: "その担当者はこのサービスを担当していません。",

  taken: "この時間はすでに予約が入っています。",
  person_taken: "その担当者は、この時間に別の予定があります。",
  party_too_large: "ご予約いただけるのは{limit}名までです。",
  closed: "この時間は営業時間外です。",
  off_grid: "この時刻に始まる予約枠はありません。",
  blacked_out: "この時間は休業しています。",
  past: "この時間はすでに過ぎています。",
  inside_lead_time: "ご予約は開始の{minutes}分前までにお願いします。",
  same_day_cutoff: "本日分の受付は{time}に終了しました。",
  beyond_horizon: "この日の予約受付はまだ始まっていません。",
  off_duty: "この時間は担当者または部屋をご用意できません。",
  service_inactive: "このサービスは現在、予約を受け付けていません。",

  already_over: "このご予約はすでに無効です。",
  not_booked_yet: "仮押さえやキャンセル待ちは、この方法では変更できません。",
  hold_used: "この仮押さえは、使用済みか解除済みです。",
  hold_of_other_service: "別のサービスの仮押さえです。",
  no_offer: "このご予約にご案内中の空き枠はありません。",
  no_waitlist: "このサービスはキャンセル待ちを受け付けていません。",
  not_pending: "承認またはお断りができるのは、承認待ちの予約だけです。",
  change_cutoff: "オンラインでの変更期限を過ぎています。直接お問い合わせください。",
  no_such_event: "この予約のイベントは{limit}件です。",
};
