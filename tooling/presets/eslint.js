import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

const restrictImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
const portable = { group: ["node:*"], message: "Packages also run in browsers; Node's modules belong to the apps." };
const noReachingOver = { regex: "^(\\.\\./){2,}[^./]+/(src|dist)", message: "Import a package by its name." };

export default ts.config(
  { ignores: ["**/dist/", "**/build/", "**/.turbo/", "**/fixtures/"] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      // A released signature stays as it is beside a wider one, so that `files.map(decode)` still compiles.
      "@typescript-eslint/unified-signatures": "off",
    },
  },
  {
    files: ["**/{src,assembly,build-steps}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      ...restrictImports(portable, noReachingOver, {
        regex: "^@bluenoise/(?!(core|internal)(/|$))",
        message: "Imports run one way: a plugin or tool imports core and internal, never another plugin.",
      }),
      "no-restricted-globals": ["error", "process", "Buffer", "window", "document"],
    },
  },
  {
    // A seed must give the same bytes in every engine, and these functions are not exactly specified.
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts", "packages/analysis/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ..."random exp log log2 log10 pow sin cos tan atan2 cbrt hypot"
          .split(" ")
          .map((property) => ({ object: "Math", property, message: "Its result may differ between engines." })),
      ],
    },
  },
);
