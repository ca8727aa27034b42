export const en = {
  reasons: {
    // The file as a whole
    sheet_too_large: "The file may be at most {limit} MB. Split it, and import the parts one by one.",
    sheet_too_long: "The file may have at most {limit} rows. Split it, and import the parts one by one.",
    sheet_empty: "The file is empty.",
    sheet_workbook:
      "This is an archive, or a workbook that is damaged, locked or of another kind. Unpack an archive first. Save a sheet as .xlsx without a password, or as “CSV UTF-8”.",
    sheet_binary: "This is not a file that can be imported. Save the sheet as .xlsx or “CSV UTF-8” and import that.",
    sheet_encoding_unclear: "The file's encoding cannot be told. Choose its encoding, or save it as “CSV UTF-8”.",
    sheet_encoding_wrong: "The file is not valid {encoding}. Choose another encoding, or save it as “CSV UTF-8”.",
    sheet_columns_missing:
      "No column was found for: {columns}. Bookings need service, date, time, name, and email or phone. A list of customers (kind: customers) needs name, and email or phone.",
    sheet_column_twice: "Two columns are headed “{heading}”. Say which one to use, or remove the other.",
    sheet_open_quote: "A quotation mark in row {row} is not closed properly, so the rows from there on cannot be read.",
    sheet_date_order:
      "“{value}” in row {row} can be read in more than one order. Choose the date order (dateOrder: dmy, mdy or ymd).",
    sheet_no_year: "“{value}” in row {row} has no year. Say from which date on the file's dates run (datesFrom).",
    sheet_which_date:
      "“{heading}” could be the day on which each booking was made, and “{other}” the day of the visit. Say which column has the visit's date.",
    sheet_which_sheet: "Choose one of the workbook's sheets (sheet): {sheets}.",
    sheet_unpacked_too_large:
      "A workbook may unpack to at most {limit} MB. Save the sheet as “CSV UTF-8”, or split it.",
    sheet_too_far:
      "A workbook may have at most {sheets} sheets, each of {rows} rows and {columns} columns. Save the sheet as “CSV UTF-8”, or split it.",
    sheet_bad_calendar: "This calendar file (.ics) is damaged or cut off. Export it again.",
    sheet_no_events: "This calendar file (.ics) has no events.",
    sheet_bad_form: "Send a form with the file as “file”, and any mapping as JSON in “mapping”, of at most {limit} kB.",
    sheet_stale_step: "This step is not from a plan of this site, or its service is gone. Read the file again.",

    // One row
    row_too_wide:
      "This row has more cells than there are headings. Put text that holds the separator in quotation marks.",
    row_bad_date: "“{value}” is not a date. Write it as 2038-06-15.",
    row_other_order: "“{value}” does not fit the date order that was chosen.",
    row_bad_time: "“{value}” is not a time of day. Write it as 09:30.",
    row_two_times: "“{value}” disagrees with another cell of this row.",
    row_no_such_time: "This time does not exist in {zone}, as the clocks go forward.",
    row_repeated_time: "This time occurs twice in {zone}, as the clocks go back. Add its offset, as in 02:30+01:00.",
    row_bad_number: "“{value}” is not a whole number.",
    row_unknown: "“{value}” is not known here.",
    row_name_shared: "Several are called “{value}”. Use the short name of the one you mean.",
    row_not_a_booking: "A hold or a place on the waitlist is not imported.",
    row_rounded_phone:
      "The spreadsheet has rounded this number to {value}. Format the column as text and enter it again.",
    row_no_contact: "Give an e-mail address, or else a phone number.",
    row_no_year: "“{value}” has no year. Add it, or say from which date on such dates run.",
    row_other_weekday: "“{value}” falls on another day of the week in the year that was chosen.",
    row_ends_first: "The end, “{value}”, is not after the start.",
    row_odd_length: "This would last {minutes} min. A booking lasts from {least} to {most} minutes.",
    row_contact_shared: "{value} has the same address or number, and the notes of both are too long for one customer.",
    row_all_day: "This event lasts all day, so it is no appointment. If you are closed then, add a closure.",
    row_bad_event: "This event's times cannot be read.",
    row_odd_repeat: "This event repeats in a way that cannot be followed. Book its dates by hand.",
  },
};
