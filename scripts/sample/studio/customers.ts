const FIRST_NAMES =
  `Acorn Birch Cedar Damson Elm Fennel Ginkgo Hawthorn Indigo Juniper Kiwi Larch Maple Nutmeg Oak Pecan
  Quince Radish Sorrel Thistle Umber Vanilla Walnut Yarrow Zinnia Aspen Bramble Clover Dill Endive Fig Guava Hickory
  Lentil Mango Nettle Okra Papaya Rhubarb Saffron Tansy Wasabi Yuzu Almond Barley Cumin Lychee Millet`.split(/\s+/);
const SURNAMES = ["Example", "Demo", "Placeholder", "Specimen", "Mockup"];

export const CUSTOMER_COUNT = FIRST_NAMES.length;

/** Plants with names that nobody has. 555-0100 to 555-0199 are kept for fiction. */
export function customerOf(number: number): { name: string; email: string; phone: string } {
  const name = `${FIRST_NAMES[number]} ${SURNAMES[number % SURNAMES.length]}`;
  const email = `${name.toLowerCase().replace(" ", ".")}@example.com`;
  return { name, email, phone: `+1 202 555 0${150 + number}` };
}

/** What staff have written, by the customer's number. */
export const NOTES = [
  { customer: 1, text: "Sample alert: allergic to PPD. Patch test before any colour.", isAlert: true },
  { customer: 1, text: "Sample note: 6N with 20 vol, 35 minutes.", isAlert: false },
  { customer: 5, text: "Sample alert: uses a wheelchair. Keep the chair by the door free.", isAlert: true },
  { customer: 8, text: "Sample note: likes a quiet appointment, and green tea.", isAlert: false },
  { customer: 20, text: "Sample alert: hard of hearing. Text rather than call.", isAlert: true },
];
