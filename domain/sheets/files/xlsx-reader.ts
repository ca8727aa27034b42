// Loaded when a workbook comes. Naming the one export keeps the library's writers out of the bundle.
export { readXlsx } from "hucre/xlsx";
