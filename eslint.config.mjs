import js from "@eslint/js";
import tseslint from "typescript-eslint";

export default tseslint.config(
  { ignores: ["cli/dist"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["cli/src/**/*.mts", "scripts/**/*.mts", "bench/**/*.mts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: "tsconfig.node.json" } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // The type checker covers undefined names in JavaScript too.
    files: ["**/*.mjs"],
    rules: { "no-undef": "off" },
  },
  {
    // These restate TypeScript's own signatures, which use `any`, `{}`, `Object`, `Function` and `Number`.
    files: ["*.d.ts", "internal/**", "tests/fixtures/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-wrapper-object-types": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
    },
  },
  {
    // An error that only some libraries raise cannot be an expected one.
    files: ["types.d.ts", "internal/complete-list/promise-*.d.ts"],
    rules: { "@typescript-eslint/ban-ts-comment": ["error", { "ts-ignore": "allow-with-description" }] },
  },
  {
    // In a fixture, an expression or a variable is there to be compiled.
    files: ["tests/fixtures/**", "tests/conformance/**", "tests/hover/**"],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "@typescript-eslint/no-unused-vars": "off" },
  },
);
