import base from "./jest.config.mjs";

// These need git, and npm's registry or cache.
export default {
  ...base,
  roots: ["<rootDir>/test/package"],
  testPathIgnorePatterns: [],
  testTimeout: 600_000,
};
