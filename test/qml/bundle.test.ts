import { buildSync } from "esbuild";
import * as qt from "qmath3d";

function bundle(names: string[]): string {
  const stdin = { contents: `export { ${names} } from "qmath3d";`, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

// The classes, and the calls that make their tables of properties.
const QML_CODE = /\bQmlValue\b|\b(properties|elements)\(/g;

test("a bundle holds QML's types only if it imports Qt, Quaternion or toQml", () => {
  const others = Object.keys(qt).filter(
    (name) => !["Qt", "Quaternion", "toQml", "default"].includes(name),
  );
  expect(others).toContain("QMatrix4x4");
  expect(bundle(others).match(QML_CODE)).toBeNull();
  expect(bundle(["Qt"])).toMatch(QML_CODE);
});
