/** Each column's headings as `keyOf` leaves them. Where a file has several of one column, the earliest here wins. */
const HEADINGS = {
  service:
    "service servicename serviceslug treatment class course appointmenttype leistung dienstleistung servicio サービス サービス名 メニュー コース",
  date: "date appointmentdate startdate bookingdate datetime startsat day datum fecha 日付 予約日 日時 予約日時 年月日",
  time: "time starttime appointmenttime bookingtime start from uhrzeit zeit beginn heure hora 時刻 開始時刻 開始時間 予約時間 予約時刻 時間 開始",
  end: "endtime end to until ende 終了時刻 終了時間 終了",
  timezone: "timezone tz zone zeitzone タイムゾーン",
  offset: "utcoffset",
  duration: "duration durationminutes durationmin minutes length dauer 所要時間",
  attendees: "attendees partysize guests people persons seats pax participants personen teilnehmer 人数 参加人数",
  name: "name fullname guestname customername clientname patientname studentname guest customer client patient student kunde nom nombre 氏名 名前 お名前 顧客名 予約者 予約者名",
  firstName: "firstname givenname vorname prenom 名",
  lastName: "lastname surname familyname nachname 姓",
  email:
    "email emailaddress mail guestemail customeremail clientemail emailadresse courriel correo メール メールアドレス eメール",
  phone:
    "phone phonenumber telephone telephonenumber tel mobile mobilephone cell telefon telefonnummer telefono 電話 電話番号 携帯番号",
  note: "note notes comment comments remark remarks memo message notiz bemerkung 備考 メモ",
  staff: "staff staffmember staffname teacher instructor practitioner therapist mitarbeiter 担当 担当者 スタッフ",
  mode: "mode 形式",
  status: "status bookingstatus ステータス 状態",
  reference: "reference ref bookingreference 予約番号",
  guestZone: "guesttimezone",
  locale: "locale",
};

export type Column = keyof typeof HEADINGS;

/** A word without its case, width, accents, spacing and punctuation. */
export const keyOf = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");

const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([column, keys]) =>
    keys.split(" ").map((key, rank) => [key, { column: column as Column, rank }] as const),
  ),
);

/** Remarks that change nothing. Any other, such as “(UTC)” or “(hours)”, makes the heading an unknown one. */
const REMARK = /[(（[](optional|required|min|mins|minutes|分|任意|必須|hh:mm|yyyy-mm-dd)[)）\]]/i;

export interface Layout {
  positions: Map<Column, number>;
  missing: Column[];
  ignored: string[];
  /** A heading that stands twice. */
  doubled: string | null;
}

export function layoutOf(headings: readonly string[]): Layout {
  const known = headings.map((heading) => KNOWN.get(keyOf(heading.replace(REMARK, ""))));
  const positions = new Map<Column, number>();
  let doubled: string | null = null;
  for (const [position, match] of known.entries()) {
    if (!match) continue;
    const rival = known[positions.get(match.column) ?? -1];
    if (rival === match) doubled = headings[position] ?? "";
    else if (!rival || match.rank < rival.rank) positions.set(match.column, position);
  }
  const isCovered = (column: Column): boolean =>
    positions.has(column) || (column === "name" && positions.has("firstName") && positions.has("lastName"));
  const used = new Set(positions.values());
  return {
    positions,
    missing: (["service", "date", "time", "name", "email"] as const).filter((column) => !isCovered(column)),
    ignored: headings.filter((heading, position) => heading !== "" && !used.has(position)),
    doubled,
  };
}
