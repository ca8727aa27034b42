import { describe, expect, test } from "vitest";
import { rowsOf, sheetOf } from "./testing/files.ts";

const HEAD = "service,date,time,name,email";
const ROW = "Haircut,2038-06-15,9:00,Anna,a@example.com";
const USUAL = "Anna 2038-06-15T09:00";
const contactOf = async (file, options) => (await sheetOf(file, options)).entries[0].wanted.contact;
/** A row with these headings and cells in place of the date and time. */
const timed = (headings, cells, options) =>
  rowsOf(`service,name,email,${headings}\nHaircut,Anna,a@example.com,${cells}`, options);

describe("exports", () => {
  test("Calendly: the invitee and not the host, with the answers and the marks", async () => {
    const sheet =
      await sheetOf(`User Name,User Email,Invitee Name,Invitee First Name,Invitee Last Name,Invitee Email,Invitee Time Zone,Text Reminder Number,Event Type Name,Start Date & Time,End Date & Time,Event Created Date & Time,Canceled,Question 1,Response 1,Marked as No-Show
Sam Host,host@example.com,Anna Sample,Anna,Sample,a@example.com,Pacific Time - US & Canada,+1 555 0101,Haircut Plus,2038-06-15 01:00 pm,2038-06-15 01:45 pm,2026-03-02 01:40 am,false,Parking?,Yes,No
Sam Host,host@example.com,Ben Sample,Ben,Sample,b@example.com,,,Haircut,2038-06-15 02:00 pm,2038-06-15 03:00 pm,2026-03-02 01:40 am,true,,,No
Kim Gone,host@example.com,Cleo Sample,Cleo,Sample,c@example.com,,,Haircut Plus,2026-06-15 02:00 pm,2026-06-15 03:00 pm,2026-03-02 01:40 am,false,,,Yes`);
    expect(sheet).toMatchObject({ problems: [], skipped: 1, unknown: { staff: [{ value: "Kim Gone", rows: 1 }] } });
    expect(sheet.entries).toMatchObject([
      {
        isNoShow: false,
        wanted: {
          startsAtMs: Date.parse("2038-06-15T11:00Z"),
          durationMinutes: 45,
          staff: "sam",
          timezone: "America/Los_Angeles",
          contact: { name: "Anna Sample", email: "a@example.com", phone: "+1 555 0101", note: "Parking? Yes" },
        },
      },
      { isNoShow: true, wanted: { staff: undefined } },
    ]);
  });

  test.each([
    [
      "Acuity",
      'Start Time,End Time,First Name,Last Name,Email,Type,Calendar,Date Scheduled,Canceled\n"June 15, 2038 2:00 pm","June 15, 2038 3:00 pm",Anna,Sample,a@example.com,Haircut,Main room,2026-03-02,',
    ],
    [
      "Square",
      "status,created_at,service,start,end,client_name,client_phone,staff\naccepted,03-02-2026 09:12:00 AM,Haircut,06-15-2038 02:00:00 PM,06-15-2038 03:00:00 PM,Anna Sample,555 0101,",
    ],
    [
      "Cal.com",
      "Title,Status,Start Time,End Time,Attendee Name,Attendee Email,Event Type\nA chat,ACCEPTED,2038-06-15T14:00:00.000Z,2038-06-15T15:00:00.000Z,Anna Sample,a@example.com,Haircut",
    ],
    [
      "Easy!Appointments",
      "id,book_datetime,start_datetime,end_datetime,status,first_name,last_name,email,service\n7,2026-03-02 09:12:00,2038-06-15 14:00:00,2038-06-15 15:00:00,Booked,Anna,Sample,a@example.com,Haircut",
    ],
  ])("%s", async (_, file) => expect(await rowsOf(file)).toBe("Anna Sample 2038-06-15T14:00 60"));

  test("AirRESERVE: a range in the date, and a reading in two parts", async () => {
    const rest = "カット,見本,花子,ミホン,ハナコ,09000000002";
    const file = `利用日時,メニュー名,名前（姓）,名前（名）,フリガナ（セイ）,フリガナ（メイ）,電話番号
2038/06/15(火) 12:00～12:30,${rest}\n2038/06/16 12:00～2038/06/16 13:30,${rest}\n2038年6月17日 12:00～,${rest}`;
    expect(await rowsOf(file)).toBe(
      "見本 花子 2038-06-15T03:00 30; 見本 花子 2038-06-16T03:00 90; 見本 花子 2038-06-17T03:00",
    );
    expect((await sheetOf(file)).entries.map(({ reading }) => reading)).toEqual(Array(3).fill("ミホン ハナコ"));
  });
});

test("a Japanese number gets back the zero that a spreadsheet dropped, and a file may have no rows", async () => {
  const head = "メニュー,予約日時,氏名,電話";
  expect((await contactOf(`${head}\nカット,2038/06/15 9:00,見本,9000000001`)).phone).toBe("09000000001");
  expect(await rowsOf(head)).toBe("");
  expect(await rowsOf("service,start,client_name,client_email")).toBe("");
});

describe("a name", () => {
  test.each([
    ["Name,Surname", "Anna,Sample", "Anna Sample"],
    ["Name,Surname", "Anna Sample,Sample", "Anna Sample"],
    ["Name,Surname", "Samantha,Sam", "Samantha Sam"],
    ["Name,Surname", "Anna,", "Anna"],
    ["Name,Surname", "Guest 1,Sample", "Guest 1 Sample"],
    ["Name,Vorname", "Jansen,Jan", "Jan Jansen"],
    ["Name,Vorname", "Jan Jansen,Jan", "Jan Jansen"],
    ["Name,Vorname", "van Sample,Jan", "Jan van Sample"],
    ["Nombre,Apellidos", "Ana,Muestra Ejemplo", "Ana Muestra Ejemplo"],
    ["First name,Middle name,Last name", "Anna,B.,Sample", "Anna B. Sample"],
    ["Name,First name,Last name", ",Anna,Sample", "Anna Sample"],
    ["Name,Client name", "Autumn offer,Anna Sample", "Anna Sample"],
    ["Name,Patient's surname", "Anna,Sample", "Anna Sample"],
    ["First name (client),Last name (client)", "Anna,Sample", "Anna Sample"],
    ["Name", '"Anna\u00a0B.\n Sample"', "Anna B. Sample"],
    ["氏名,名", "見本花子,花子", "見本花子"],
    ["名前,姓", "花子,見本", "見本 花子"],
  ])("from %s: %s", async (headings, cells, name) => {
    const file = `service,date,time,email,${headings}\nHaircut,2038-06-15,9:00,a@example.com,${cells}`;
    expect((await contactOf(file)).name).toBe(name);
  });
});

describe("several columns of one kind", () => {
  test("the filled one is used, and a second number or note is not lost", async () => {
    const head = `${HEAD},Phone,Mobile,Notes,Comment`;
    expect(await contactOf(`${head}\n${ROW},n/a,0171 555,,b`)).toMatchObject({ phone: "0171 555", note: "b" });
    expect(await contactOf(`${head}\n${ROW},030 555,0171 555,a,b`)).toMatchObject({
      phone: "030 555",
      note: "a\nb\nMobile: 0171 555",
    });
  });

  test("an empty column gives way to a filled one", async () => {
    expect(await rowsOf(`Service,Treatment,date,time,name,email\n,${ROW}`)).toBe(USUAL);
  });

  test.each([
    ["Booking date,Visit date,Time", "2026-03-02,2038-06-15,9:00"],
    ["Date,Appointment date,Time", "2026-03-02,2038-06-15,9:00"],
    ["Booking date,Booking time,Start", "2026-03-02,17:12,2038-06-15 9:00"],
    ["Booking date & time,Session start", "2026-03-02 17:12,2038-06-15 9:00"],
    ["予約日時,来店日時", "2026/03/02 17:12,2038/06/15 9:00"],
    ["予約日,予約時間,来店日,来店時間", "2026/03/02,17:12,2038/06/15,9:00"],
    ["Booking date,Booking time,Created", "2038-06-15,9:00,2026-03-02"],
  ])("the visit's date is taken from %s", async (headings, cells) => expect(await timed(headings, cells)).toBe(USUAL));

  test("a date that may be the booking's is asked about", async () => {
    const [headings, cells] = ["Booking date,Time,Seen on", "2026-03-02,9:00,2038-06-15"];
    expect(await timed(headings, cells)).toBe("sheet_which_date");
    expect(await timed(headings, cells, { mapping: { columns: { F: "date" } } })).toBe(USUAL);
    expect(await timed("Date,Start", "2026-03-02,2038-06-15 9:00")).toBe("2 row_two_times");
  });
});

test.each([
  ["date,end", "2038-06-15 22:00,2038-06-16 01:00", "Anna 2038-06-15T22:00 180"],
  ["date,end", "2038-06-15 22:00,2038-06-16", "Anna 2038-06-15T22:00 120"],
  ["date,end", "2038-06-15 22:00,24:00", "Anna 2038-06-15T22:00 120"],
  ["date,end", "2038-06-15 22:00,1:00", "Anna 2038-06-15T22:00 180"],
  ["date,end", "2038-06-15T09:00Z,2038-06-15T12:00+02:00", `${USUAL} 60`],
  ["date", "2038-06-15T22:00-05:00", "Anna 2038-06-16T03:00"],
  ["date,end,timezone", "2038-03-28 01:30,2038-03-28 03:30,Europe/Berlin", "Anna 2038-03-28T00:30 60"],
  ["date,end", "2038-06-15 10:00,2038-06-16 11:00", "2 row_odd_length"],
  ["date,end", "2038-06-15 10:00,2038-06-14 11:00", "2 row_ends_first"],
  ["date,time,end date,end time", "2038-06-15,10:00,2038-06-17,11:00", "2 row_odd_length"],
  ["date,time,end date", "2038-06-15,10:00,2038-06-17", "2 row_two_times"],
  ["date,time", "2038-06-15,11:00-1:00", "2 row_ends_first"],
  ["date,time,duration", "2038-06-15,9:00,1", "2 row_odd_length"],
])("an end: %s = %s", async (headings, cells, expected) => expect(await timed(headings, cells)).toBe(expected));

describe("dates", () => {
  const on = (head, service, dates, options) =>
    rowsOf([head, ...dates.map((date) => `${service},${date},9:00,Anna,a@example.com`)].join("\n"), options);
  const JAPANESE = "メニュー,予約日,時間,氏名,メール";

  test("two digits in front are the year under Japanese headings, and a question where they may be", async () => {
    expect(await on(JAPANESE, "Haircut", ["30/01/31"])).toBe("Anna 2030-01-31T09:00");
    expect(await on(JAPANESE, "Haircut", ["08/01/31"])).toBe("sheet_date_order");
    expect(await on(JAPANESE, "Haircut", ["30/01/31", "30/02/30", "28/02/30"])).toBe("sheet_date_order");
    expect(await on(HEAD, "カット", ["30/01/31"])).toBe("sheet_date_order");
    expect(await on(HEAD, "Haircut", ["30/01/31", "30/01/05"])).toBe("sheet_date_order");
    expect(await on(HEAD, "Haircut", ["30/01/31"], { dateOrder: "ymd" })).toBe("Anna 2030-01-31T09:00");
    expect(await on(HEAD, "Haircut", ["30/01/31", "15/01/31"])).toBe("Anna 2031-01-30T09:00; Anna 2031-01-15T09:00");
  });

  test("a day without a year is asked about, and may run into the next year", async () => {
    const from = { datesFrom: "2038-12-01" };
    expect(await on(HEAD, "Haircut", ["30.12."])).toBe("sheet_no_year");
    expect(await on(HEAD, "Haircut", ["30.12.", "3.1."], from)).toBe("Anna 2038-12-30T09:00; Anna 2039-01-03T09:00");
    expect(await on(HEAD, "Haircut", ["3/1"], from)).toBe("sheet_date_order");
    expect(await on(JAPANESE, "Haircut", ["12/2", "1月3日(月)", "1月4日(月)"], from)).toBe(
      "Anna 2038-12-02T09:00; Anna 2039-01-03T09:00; 4 row_other_weekday",
    );
    expect(await on(HEAD, "Haircut", ["2038-06-15", "16 June"])).toBe(`${USUAL}; 3 row_no_year`);
  });

  test("an empty date repeats the one above only on request", async () => {
    expect(await on(HEAD, "Haircut", ["2038-06-15", ""])).toBe(`${USUAL}; 3 required`);
    expect(await rowsOf(`${HEAD}\n${ROW}\n,,10:00,Ben,b@example.com`, { fillDown: true })).toBe(
      `${USUAL}; Ben 2038-06-15T10:00`,
    );
  });
});

test.each([
  ...["true", "YES", "x", "1", "✓", "○", "canceled"].map((mark) => ["Canceled", mark, ""]),
  ["Cancelled at", "2026-03-02 10:00", ""],
  ["Status,Storniert", "Bestätigt,ja", ""],
  ["Status", "cancelled_by_buyer", ""],
  ["Status", "キャンセル済", ""],
  ["No-show", "yes", ""],
  ...["", "false", "No", "0", "-"].map((mark) => ["Canceled", mark, USUAL]),
  ["Status", "予約完了", USUAL],
  ["Canceled", "perhaps", "2 row_unknown"],
  ["Status", "Cancellation requested", "2 row_unknown"],
  ["Status", "キャンセル待ち", "2 row_not_a_booking"],
])("%s: %s", async (heading, cell, expected) =>
  expect(await rowsOf(`${HEAD},${heading}\n${ROW},${cell}`)).toBe(expected),
);

test("a coming row needs a way to reach its guest, unless that is waived; a past one does not", async () => {
  const file = `${HEAD}\nHaircut,2038-06-15,9:00,Anna,\nHaircut,2026-06-15,9:00,Ben,`;
  expect(await rowsOf(file)).toBe("Ben 2026-06-15T09:00; 2 row_no_contact");
  expect(await rowsOf(file, { withoutContact: true })).toBe(`${USUAL}; Ben 2026-06-15T09:00`);
});

describe("a mapping", () => {
  test("says what unknown columns hold, with or without headings", async () => {
    const row = "15.06.2038;9:00;Anna;a@example.com;Nuts";
    const options = { service: "visit-1", mapping: { columns: { A: "date", B: "time", C: "name", E: "note" } } };
    expect(await rowsOf(`Päivä;Klo;Nimi;Posti;Allergia\n${row}`)).toBe("sheet_columns_missing");
    expect(await contactOf(`Päivä;Klo;Nimi;Posti;Allergia\n${row}`, options)).toMatchObject({
      email: "a@example.com",
      note: "Allergia: Nuts",
    });
    expect(await rowsOf(row, options)).toBe(USUAL);
    expect((await sheetOf(`${HEAD},note\n${ROW},x`, { mapping: { columns: { F: null } } })).columns[5].holds).toBe(
      null,
    );
  });

  test("says what unknown services, people and statuses are", async () => {
    const rows = [
      ["Trim", "Sammy", "Paid"],
      ["Trim", "Gone", "Paid"],
      ["Lunch", "", ""],
      ["Trim", "", "constructor"],
    ];
    const file = [
      `service,staff,status,date,name,email`,
      ...rows.map((row, n) => `${row},2038-06-15 9:00,Guest ${n},a@example.com`),
    ].join("\n");
    expect((await sheetOf(file)).unknown).toEqual({
      services: [
        { value: "Trim", rows: 3 },
        { value: "Lunch", rows: 1 },
      ],
      staff: [
        { value: "Sammy", rows: 1 },
        { value: "Gone", rows: 1 },
      ],
      statuses: [
        { value: "Paid", rows: 2 },
        { value: "constructor", rows: 1 },
      ],
    });
    const mapping = {
      services: { Trim: "visit-3", Lunch: null },
      staff: { Sammy: "sam", Gone: null },
      statuses: { Paid: "pending" },
    };
    expect(await sheetOf(file, { mapping })).toMatchObject({
      entries: [{ service: { id: 3 }, wanted: { staff: "sam", isPending: true } }, { wanted: { staff: undefined } }],
      skipped: 1,
      problems: [{ row: 5, reason: "row_unknown" }],
    });
    expect(await sheetOf(file, { mapping: { staff: { Sammy: "nobody" } } })).toBe("row_unknown");
  });
});

describe("a list of customers", () => {
  test("has each person once, and loses nobody who shares a number", async () => {
    const sheet = await sheetOf(`Title,First Name,Last Name,Phone,Notes,Last Visit
Ms,Anna,Sample,030 555,Allergic,2026-03-02\n,Tim,Sample,030-555,Afraid of dogs,\n,Ben,Sample,,,`);
    expect(sheet).toMatchObject({
      kind: "customers",
      customers: [{ name: "Anna Sample", phone: "030 555", note: "Allergic\nTim Sample: Afraid of dogs" }],
      skipped: 1,
      problems: [{ row: 4, reason: "row_no_contact" }],
    });
  });

  test("is not what bookings under unknown headings are taken for", async () => {
    const file = "Wann,Name,Email\n15.06.2038 9:00,Anna,a@example.com";
    expect(await sheetOf(file)).toBe("sheet_columns_missing");
    expect((await sheetOf(file, { kind: "customers" })).customers).toHaveLength(1);
  });
});

test("a row keeps the identity that the first release gave it, also where more is read from it now", async () => {
  const released = (name) => `[1,2160205200000,60,1,null,null,"${name}","a@example.com",null,null,null]`;
  const identities = async (file) =>
    (await sheetOf(file)).entries.map((entry) => entry.firstIdentity ?? entry.identity);
  expect(await identities(`${HEAD}\n${ROW}`)).toEqual([released("Anna")]);
  expect(await identities(`${HEAD},Phone,Mobile,End Date & Time\n${ROW},,0171 555,2038-06-15 9:30`)).toEqual([
    released("Anna"),
  ]);
  expect(await identities(`${HEAD},Surname\n${ROW},Sample\n${ROW},Other`)).toEqual([
    released("Anna"),
    released("Anna Other"),
  ]);
  expect(await identities(`${HEAD},Surname\n${ROW},Sample\n${ROW},`)).toEqual([
    released("Anna Sample"),
    released("Anna"),
  ]);
});
