// What a column's heading says that it holds.
import { type Column, CUSTOMER_COLUMNS } from "./vocabulary.ts";

/** The first release's headings, as `keyOf` leaves them. Never edit them: they decide which rows it has imported. */
const FIRST_HEADINGS = {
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

/** Of several headings of one column the earliest here wins. `*` stands for the first release's. */
const HEADINGS: Record<Exclude<Column, "half" | "endHalf">, string> = {
  service:
    "* services eventtypename eventtype classname coursename menu behandlung kurs terminart prestation メニュー名 予約メニュー コース名 施術内容 レッスン type event eventname title subject",
  date: "appointmentdate apptdate apptdatetime appointmentdatetime appointmentdateandtime dateofappointment visitdate dateofvisit servicedate sessiondate classdate eventdate startdatetime startdateandtime startat termin termindatum 利用日時 利用日 ご利用日 来店日時 来店日 ご来店日 来院日 開始日時 開始日 施術日 * dateandtime when appointment scheduleddate scheduledfor reservationdate buchungsdatum 日にち",
  time: "starttime start appointmenttime appttime 開始時刻 開始時間 visittime 来店時間 来店時刻 * startzeit von 利用時間 reservationtime",
  end: "* enddatetime enddateandtime endsat endat finish finishtime bis endzeit fin 終了日時",
  endDate: "enddate enddatum 終了日",
  timezone: "*",
  offset: "*",
  duration: "* durationmins durationinminutes 施術時間",
  attendees: "* numberofguests numberofpeople numberofattendees 予約人数 利用人数",
  name: "fullname guestname customername clientname patientname studentname inviteename attendeename kundenname 氏名 顧客名 予約者名 お客様名 * contactname membername invitee attendee 氏名漢字 お名前漢字 会員名",
  firstName:
    "* forename first inviteefirstname clientfirstname customerfirstname guestfirstname attendeefirstname 名前名 お名前名 氏名名",
  middleName: "middlename",
  lastName:
    "* last inviteelastname clientlastname customerlastname guestlastname attendeelastname clientsurname customersurname familienname zuname nomdefamille apellido apellidos cognome achternaam 名前姓 お名前姓 氏名姓 苗字 名字",
  reading:
    "フリガナ ふりがな カナ かな 氏名カナ 氏名フリガナ お名前カナ お名前フリガナ 名前カナ お客様名カナ よみがな ヨミガナ 読み furigana phoneticname namereading",
  firstReading: "フリガナメイ ふりがなめい メイ めい 名カナ 名フリガナ phoneticfirstname",
  lastReading: "フリガナセイ ふりがなせい セイ せい 姓カナ 姓フリガナ phoneticlastname",
  email:
    "* inviteeemail attendeeemail contactemail patientemail clientemailaddress customeremailaddress email1value email1 email2 eメールアドレス",
  phone:
    "* mobilenumber mobilephonenumber mobileno phoneno cellphone clientphone customerphone guestphone attendeephone inviteephone contactphone contactnumber textremindernumber phone1value phone1 phone2 homephone workphone mobil handy handynummer mobilnummer portable movil 携帯 携帯電話 携帯電話番号",
  note: "* notefromclient clientnotes customernotes notizen bemerkungen anmerkung kommentar 要望 ご要望",
  staffNote:
    "notefrombusiness appointmentnotes meetingnotes internenotiz internenotizen internebemerkung お客様メモ 顧客メモ カルテ 申し送り",
  staff: "* teammember employee stylist mitarbeiterin 担当スタッフ スタッフ名 担当者名",
  host: "host hostname username provider providername calendar",
  mode: "*",
  status: "appointmentstatus 予約ステータス 予約状況 予約状態 *",
  cancelled:
    "canceled cancelled iscanceled iscancelled canceledat cancelledat canceledon cancelledon datecanceled datecancelled canceleddate cancelleddate cancellationdate cancellation cancel storniert storno abgesagt annule cancelado キャンセル キャンセル済 キャンセル済み キャンセル日 キャンセル日時 取消",
  noShow: "noshow markedasnoshow isnoshow nichterschienen 無断キャンセル",
  reference: "* bookinguid bookingid appointmentid eventuuid",
  guestZone: "* inviteetimezone attendeetimezone",
  locale: "*",
};

/** Some tools mean the visit by these, and others the moment at which it was booked. */
const TWO_MEANINGS =
  "bookingdate bookingtime reservationdate reservationtime buchungsdatum 予約日 予約日時 予約時間 予約時刻";
/** These do not say what they are the date of. */
const GENERIC = "date datetime dateandtime day datum fecha 日付 日時 年月日 日にち";
/** In a list of customers these are something else. */
const VAGUE = "type event title subject";
/** Dates that are not the visit's, and addresses that are not the guest's. */
const NOT_THE_VISIT =
  /creat|updat|modif|added|since|birth|^dob$|(?:first|last|next)(?:visit|appointment|booking)|^booked|^bookdate|^datebooked|^datescheduled|timestamp|checkedin|paid|^user|^host|^staff|^organi[sz]er|followup|expir|renew|remind|cancel|invoice|^due|^valid|geburt|erstellt|次回|期限|キャンセル|登録|作成|更新|受付|申込|生年|誕生|最終|初回/;

const OF_A_VISIT =
  /app(?:t|oint)|visit|prefer|request|desired|book|reserv|session|schedul|termin|wunsch|希望|予約|来店|利用/;
const SOMEBODY_ELSE =
  /staff|stylist|barber|therapist|practitioner|doctor|physician|teacher|tutor|instructor|trainer|coach|provider|employee|team|performer|technician|consultant|advis[eo]r|agent|assign|manager|owner|admin|host|organi[sz]er|calendar|business|salon|shop|store|clinic|location|refer|emergency|parent|guardian|partner|spouse|employer|insur|sender|by(?:e?mail)?(?:address)?$|^b?cc|mitarbeiter|empfohlen|担当|スタッフ|講師|店舗|紹介|緊急|保護者/;

/** A word without its case, width, accents, spacing and punctuation. */
export const keyOf = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");

/** Remarks that change nothing. Any other, such as “(UTC)” or “(hours)”, makes the heading an unknown one. */
const REMARK = /[(（[](optional|required|min|mins|minutes|分|任意|必須|hh:mm|yyyy-mm-dd)[)）\]]/i;

const headingKeyOf = (heading: string): string => keyOf(heading.replace(REMARK, ""));

export interface Meaning {
  column: Column;
  /** The lower, the surer. */
  rank: number;
  hasTwoMeanings: boolean;
  isGeneric: boolean;
  isVague: boolean;
}

function meaningsIn(table: Partial<Record<Column, string>>): (heading: string) => Meaning | undefined {
  const first: Partial<Record<Column, string>> = FIRST_HEADINGS;
  const meanings = new Map<string, Meaning>();
  for (const [column, keys] of Object.entries(table) as [Column, string][]) {
    const all = new Set(keys.replace("*", first[column] ?? "").split(" "));
    for (const [rank, key] of [...all].entries()) {
      const isIn = (list: string): boolean => list.split(" ").includes(key);
      meanings.set(key, {
        column,
        rank,
        hasTwoMeanings: isIn(TWO_MEANINGS),
        isGeneric: isIn(GENERIC),
        isVague: isIn(VAGUE),
      });
    }
  }
  return (heading) => meanings.get(headingKeyOf(heading));
}

const listedMeaningOf = meaningsIn(HEADINGS);

const WHOSE =
  "client|customer|guest|patient|student|attendee|invitee|member|participant|contact|kunden?|お客様|顧客|予約者";
/** Words that may stand beside a listed heading, as in “Patient mobile” or “Session end”, and what it may then hold. */
const QUALIFIERS: [RegExp, readonly Column[]][] = [
  [new RegExp(`^(?:${WHOSE})|(?:${WHOSE})$`), CUSTOMER_COLUMNS],
  [new RegExp(`^(?:${WHOSE})s|(?:number|no|\\d)$`), ["firstName", "lastName", "phone", "note"]],
  [
    /^(?:appointment|booking|reservation|session|visit|class|lesson|event|meeting)/,
    ["date", "time", "end", "endDate", "duration", "status", "cancelled", "note", "staffNote"],
  ],
];
/** Before a note's heading, these keep it from the guest. */
const INTERNAL =
  /^(?:internal|private|staff|admin|team|business|office|provider|host|社内|内部|店舗|スタッフ|担当者|管理者?)(?:only|用)?|(?:internal|private|staff)(?:only)?$/;
const AFTER_ALL_LISTED = 1000;

export function meaningOf(heading: string): Meaning | undefined {
  const listed = listedMeaningOf(heading);
  if (listed) return listed;
  const key = headingKeyOf(heading);
  const inner = INTERNAL.test(key) ? listedMeaningOf(key.replace(INTERNAL, "")) : undefined;
  if (inner?.column === "note" || inner?.column === "staffNote") return { ...inner, column: "staffNote" };
  const hasTwoMeanings = /^(?:booking|reservation)(?:date|time|day)/.test(key);
  for (const [index, [words, columns]] of QUALIFIERS.entries()) {
    const meaning = words.test(key) ? listedMeaningOf(key.replace(words, "")) : undefined;
    if (meaning && columns.includes(meaning.column))
      return { ...meaning, hasTwoMeanings, isGeneric: false, rank: meaning.rank + AFTER_ALL_LISTED * (index + 1) };
  }
  return undefined;
}

export const firstMeaningOf = meaningsIn(FIRST_HEADINGS);

export const isAboutSomethingElse = (heading: string): boolean => NOT_THE_VISIT.test(headingKeyOf(heading));

export const mayNameVisit = (heading: string): boolean => OF_A_VISIT.test(headingKeyOf(heading));

export const namesSomebodyElse = (heading: string): boolean => SOMEBODY_ELSE.test(headingKeyOf(heading));

/** Calendly puts each of its questions in a column before the answer. */
export const isResponse = (heading: string): boolean => /^response\d+$/.test(headingKeyOf(heading));
