const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  testPathIgnorePatterns: ["<rootDir>/test/browser/"],
  transform: {
    "^.+\\.tsx?$": [
      "ts-jest",
      { tsconfig: { module: "CommonJS", moduleResolution: "Node10" }, diagnostics: false },
    ],
  },
  // The real module needs import.meta and a browser.
  moduleNameMapper: { "^\\./spawn$|/worker/spawn$": "<rootDir>/test/worker/spawn-stub.ts" },
  // By default jest leaves a core idle, which on two cores is half of them.
  maxWorkers: Math.min(availableParallelism(), 8),
  testTimeout: 60_000,
};
