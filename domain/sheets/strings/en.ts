export const en = {
  reasons: {
    // The file as a whole
    sheet_too_large: "The file may be at most {limit} MB. Split it, and import the parts one by one.",
    sheet_too_long: "The file may have at most {limit} rows. Split it, and import the parts one by one.",
    sheet_empty: "The file is empty.",
    sheet_workbook: "This is a workbook (such as .xlsx) or an archive. Save the sheet as “CSV UTF-8” and import that.",
    sheet_binary: "This is not a text file. Save the sheet as “CSV UTF-8” and import that.",
    sheet_encoding_unclear: "The file's encoding cannot be told. Choose its encoding, or save it as “CSV UTF-8”.",
    sheet_encoding_wrong: "The file is not valid {encoding}. Choose another encoding, or save it as “CSV UTF-8”.",
    sheet_columns_missing: "No heading was found for: {columns}. The file needs service, date, time, name and email.",
    sheet_column_twice: "Two columns are headed “{heading}”. Rename or remove one.",
    sheet_open_quote: "A quotation mark in row {row} is not closed properly, so the rows from there on cannot be read.",
    sheet_date_order:
      "“{value}” in row {row} could be day first or month first. Choose the date order (dateOrder: dmy or mdy).",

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
  },
};
