export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["<rootDir>/test/(?:browser|video|package)/"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  testTimeout: 60_000,
  // The default leaves one core idle, which on two is half.
  maxWorkers: "100%",
  // In Jest's sandbox, each look at a global is a slow call out of it. Lucide declares a `Map` of its own.
  sandboxInjectedGlobals: [
    "Array",
    "Boolean",
    "JSON",
    "Math",
    "Number",
    "Object",
    "RegExp",
    "Set",
    "String",
    "Symbol",
    "WeakMap",
  ],
};
