export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/test/integration/"],
  // Tests import the built package by name, so only they and the spec are compiled here.
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: {
          module: "commonjs",
          esModuleInterop: true,
          isolatedModules: true,
          target: "es2022",
        },
      },
    ],
  },
  // Looking up a global from inside Jest's sandbox costs more than most of the arithmetic.
  sandboxInjectedGlobals: [
    "Math",
    "Object",
    "Array",
    "Number",
    "String",
    "BigInt",
    "Reflect",
    "Symbol",
    "JSON",
    "Infinity",
    "Float32Array",
    "Uint8Array",
    "ArrayBuffer",
  ],
  testTimeout: 60000,
  maxWorkers: "100%",
};
