import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

// The layers of src, lowest first. docs/architecture.md says what each holds.
const BASE = ["support", "numeric", "releases"];
const QT = ["value", "plane", "vector", "quaternion", "matrix", "stream"];
const KMATPLOT = [
  "value",
  "coord",
  "fill",
  "geometry",
  "matrix",
  "clipping",
  "shading",
  "projection",
];
const HARNESS = ["support", "plan", "cases", "subjects", "judges", "verdict", "diagnosis"];
const RUNNERS = ["conform", "identify"];
const ABOVE_HARNESS = ["port", "cli", "entries"];

/** Files in `folder` may import nothing but types from a folder or alias in `names`, or from `files`. */
function keepOut(folder, names, files = []) {
  const name = `(${names.join("|")})`;
  const pattern = {
    regex: [`/${name}/`, `^#${name}$`, ...files.map((file) => `^\\.\\./${file}$`)].join("|"),
    caseSensitive: true,
    allowTypeImports: true,
    message: "Imports run down the layers of docs/architecture.md.",
  };
  return {
    files: [`${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
}

function layers(parent, folders, above, files) {
  return folders.map((folder, i) =>
    keepOut(`${parent}/${folder}`, [...folders.slice(i + 1), ...above], files),
  );
}

export default defineConfig(
  { ignores: ["dist", "build", "site", "examples/widget/spinner.ts"] },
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
    files: ["src/{support,numeric,releases,qt,batch,qml,kmatplot}/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            "node:*",
            "**/conformance/**",
            "**/port/**",
            "**/cli/**",
            "**/entries/**",
            "**/spec/**",
          ],
        },
      ],
      "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document"],
    },
  },
  ...layers("src", BASE, ["qt", "batch", "qml", "kmatplot"]),
  ...layers("src/qt", QT, ["batch", "qml", "kmatplot"]),
  ...layers("src/kmatplot", KMATPLOT, ["qt/(?!plane/)\\w+", "batch", "qml"]),
  keepOut("src/batch", ["qml", "kmatplot"]),
  keepOut("src/qml", ["batch", "kmatplot"]),
  keepOut("src/conformance", ["reporters", "jest", ...ABOVE_HARNESS]),
  // conform and identify run these stages, and so lie above them.
  ...layers("src/conformance", HARNESS, ["reporters", "jest", ...ABOVE_HARNESS], RUNNERS),
  ...layers("src/conformance", ["reporters", "jest"], ABOVE_HARNESS),
  ...layers("src", ["port", "cli"], ["entries"]),
  // Only a tolerance may use the port, to say which results lie one ulp away.
  keepOut("spec", ["src/(?!numeric/)\\w+"]),
);
