module.exports = {
  roots: ["<rootDir>/lib", "<rootDir>/worker", "<rootDir>/tests"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.(ts|ohm|proto)$": "<rootDir>/tools/jest-transform.js" },
  testTimeout: 120_000,
};
