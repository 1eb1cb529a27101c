import { describeOptions, option, withHints, type OptionSchemas } from "@bluenoise/core";

export const columnsOptions = withHints(
  {
    columns: option.checked("The columns to read from a table, by name or by number from 1", {
      isValid: (value): value is string => typeof value === "string",
      form: "text",
      expected: "names or numbers with commas between",
    }),
  },
  { columns: { advanced: true, placeholder: "a,b,...", examples: ["lng,lat", "2,3"] } },
);

/** What an app offers beside a plugin's own options, to say how their files are read. */
export function readingOptionsFor(schemas: OptionSchemas): Partial<typeof columnsOptions> {
  const readsTables = describeOptions(schemas).some(({ form }) => ["points", "curve", "spectrum"].includes(form));
  return readsTables && !("columns" in schemas) ? columnsOptions : {};
}
