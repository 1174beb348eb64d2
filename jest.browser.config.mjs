import base from "./jest.config.mjs";

export default {
  ...base,
  roots: ["<rootDir>/test/browser"],
  testPathIgnorePatterns: [],
  globalSetup: "<rootDir>/test/browser/start-server.mjs",
  maxWorkers: 2,
};
