// What the text in a row says about it: whether it is unlike the rows above, and whether it names a statistic.

import { plainName } from "./names.js";
import { looksNumeric } from "./numbers.js";

/** Words for statistics in European languages, as `plainName` leaves them. */
const STATISTIC_WORDS = [
  "(grand|sub|sous)?tota(l[esit]?|al|ux)(general|geral)?|(gesamt|zwischen)?summe|gesamt(ergebnis)?|insgesamt",
  "s[ou]mm?[ae]?|razem|celkem|soucet|spolu|osszesen|yhteensa|ialt|ukupno|toplam|итого?|всего|сумм?а|разом|συνολο|αθροισμα",
  "mean|average|avg|mittel(wert)?|durchschnitt|moyenne|medi[ae]|promedio|gemiddelde?|srednia|prumer|priemer|atlag",
  "medel(varde)?|g[j]?enn?[eo]msnitt?|keskiarvo|ortalama|средн(ее|яя)(значение)?|середнє|μεσοσοροσ|μεσητιμη",
  "mediaa?n[aei]?|медиана|медіана|διαμεσοσ",
  "s[de]m?|st(an)?d(ard?)?(d?ev(iation)?|abw(eichung)?|err(or)?)?[ps]?|stabw|ecarttype|des?v(iacion|io|iazione)\\w*",
  "odchylenie\\w*|стандартноеотклонение|τυπικηαποκλιση|var(ian(ce|za?|cia))?|дисперсия|range|q[13]",
  "n|count|anzahl|nombre|recuento|conteggio|aantal|liczba|количество|πληθοσ",
  "(min|ma(x|ks|ss))(im(um|o|a))?|м[иі]н([иі]мум)?|макс(имум)?|ελαχιστο|μεγιστο",
];

export function namesStatistic(label: string): boolean {
  return new RegExp(`^(${STATISTIC_WORDS.join("|")})$`).test(plainName(label));
}

export function isMinOrMax(word: string): boolean {
  return /^(min|ma[xks]|м[иі]н|макс)/.test(plainName(word));
}

/** Whether a word for a statistic is as likely to be a place, a firm or a code. */
export function isAlsoAName(word: string): boolean {
  return /^(.{1,2}|sem|var|range|medi[ae]|total[ei]?|s[ou]m+[ae]|standard|count)$/.test(plainName(word));
}

/** Text, as against a number or a gap. */
export function isLabel(cell = ""): boolean {
  return cell !== "" && !looksNumeric(cell);
}

/** Is the same for labels that differ only in a number. */
export function labelForm(label = ""): string {
  return looksNumeric(label) ? "0" : label.toLowerCase().replace(/\d+/g, "0");
}
