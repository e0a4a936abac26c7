import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "build", "site"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    // The library entries run anywhere.
    files: ["src/{numeric,releases,qt,batch,kmatplot}/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: ["node:*", "**/conformance/**", "**/spec/**"] },
      ],
      "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document"],
    },
  },
);
