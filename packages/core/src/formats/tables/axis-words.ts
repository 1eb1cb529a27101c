// What coordinates are called, as `plainName` leaves a name: in lower case, without accents, spaces or units.

/** The most usual names. Each list is in the order of the axes, so east comes before north. */
export const USUAL_AXES = [
  ["x", "y", "z", "w"],
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ["long", "lat"],
  ["easting", "northing"],
  ["eastings", "northings"],
  ["east", "north"],
  ["rechtswert", "hochwert"],
];

const BY_LANGUAGE = {
  german: "langengrad breitengrad, laengengrad breitengrad, lange breite, laenge breite, ostlichelange nordlichebreite",
  germanSurvey: "ostwert nordwert, rechts hoch, rw hw, ost nord, osten norden",
  french: "abscisse ordonnee, abscisses ordonnees, est nord",
  spanish: "longitud latitud, este norte, abscisa ordenada",
  portuguese: "leste norte, abcissa ordenada, abscissa ordenada",
  italianAndRomanian: "longitudine latitudine, ascissa ordinata",
  dutch: "lengtegraad breedtegraad, lengte breedte, oosterlengte noorderbreedte, oost noord",
  nordic:
    "langdgrad breddgrad, lengdegrad breddegrad, laengdegrad breddegrad, ostlig nordlig, ostkoordinat nordkoordinat",
  finnish: "pituusaste leveysaste, pituuspiiri leveyspiiri, itakoordinaatti pohjoiskoordinaatti, ita pohjoinen",
  baltic: "pikkuskraad laiuskraad, ilguma platuma, garums platums",
  polish: "dlugosc szerokosc, dlgeogr szergeogr, wschod polnoc",
  czechAndSlovak: "delka sirka, dlzka sirka",
  southSlavic: "duzina sirina, dolzina sirina, дужина ширина, дължина ширина",
  hungarian: "hosszusag szelesseg, hosszusagi szelessegi, kelet eszak",
  turkish: "boylam enlem",
  russianAndUkrainian: "долгота широта, довгота широта, восток север, абсцисса ордината",
  greek: "μηκοσ πλατοσ, τετμημενη τεταγμενη, χ ψ z, χ y z, λ φ",
  initials: "e n",
};

/** Some of these also mean length and width, so they count only in a header that has none of the usual names. */
export function otherAxes(): string[][] {
  return Object.values(BY_LANGUAGE).flatMap((lists) => lists.split(", ").map((list) => list.split(" ")));
}

/** Words that may be joined to the name of an axis, as in `xcoord`. */
export const QUALIFIER =
  "point|pt|pos|position|[ck]oord(?:inaa?t[ae]?|onnee|enada|onata)?|wspolrzedna|souradnice|координата|συντεταγμενη|" +
  "cent(?:roid|er|re)|loc|location|utm|map|geo|geogra(?:f|ph)ische|gps|world|decimal|p";
export const UNIT = "mm?|cm|km|px|um|nm|ft|dd|deg|degrees?|wgs(?:84)?";
