// Which of the files that come together a field keeps.

const MOST_COMPARED = 8;
/** The models that may refer to other files, and those files. */
const MODEL_WITH_FILES = /\.(gltf|glb|obj|ply)$/i;
const BESIDE_A_MODEL = /\.(bin|mtl|png|jpe?g|webp|avif|bmp|gif|tiff?)$/i;
/** A model names its other files within this many bytes of its start. */
const NAMES_WITHIN = 2 ** 22;

/** Whether a model or its materials refer to any of these files. */
export async function isNamedIn(model: File[], files: File[]): Promise<boolean> {
  const parts = model.map((file) => file.slice(0, NAMES_WITHIN));
  const text = (await new Blob(parts).text().catch(() => "")).toLowerCase().replaceAll("%20", " ");
  return files.some(({ name }) => BESIDE_A_MODEL.test(name) && text.includes(name.toLowerCase()));
}

/** The file of the option `name` and those that go with it, once `dropped` have come to those that it `had`. */
export function placed(
  dropped: File[],
  had: File[],
  name: string,
  isCompared: boolean,
): { first: File; more: File[]; notes: string[] } {
  const notes: string[] = [];
  const completes = name === "mesh" && dropped.every((file) => BESIDE_A_MODEL.test(file.name));
  const all = had.filter((old) => isCompared || (completes && !dropped.some((file) => file.name === old.name)));
  for (const file of dropped) {
    const free = isCompared ? freeName(file.name, all) : file.name;
    if (free !== file.name) notes.push(`The new ${file.name} is called ${free} here and in the command.`);
    all.push(free === file.name ? file : new File([file], free));
  }
  const model = all.find((file) => (name === "mesh" ? MODEL_WITH_FILES : /\.gltf$/i).test(file.name));
  const first = model ?? all[0];
  const rest = all.filter((file) => file !== first);
  const more = isCompared ? rest.slice(0, MOST_COMPARED - 1) : model ? rest : [];
  const unused = rest.slice(more.length).map((file) => file.name);
  const limit = isCompared ? `Up to ${MOST_COMPARED} files are compared` : `This takes only ${first.name}`;
  if (unused.length > 0) notes.push(`${limit}. Left out: ${unused.join(", ")}.`);
  return { first, more, notes };
}

/** The first of name.png, name-2.png and so on that no file has, with or without the numbers of layers. */
export function freeName(wanted: string, files: { name: string }[]): string {
  const taken = files.flatMap(({ name }) => [name, name.replace(/(_\d+)+(?=\.\w+$)/, "")]);
  for (let number = 1; ; number++) {
    const free = number > 1 ? wanted.replace(/\.|$/, `-${number}$&`) : wanted;
    if (!taken.some((name) => name.toLowerCase() === free.toLowerCase())) return free;
  }
}
