export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  // yalps is transformed only for the banner, without which it crawls in jest's sandbox.
  transform: { '\\.tsx?$|yalps/dist/index\\.js$': '<rootDir>/test/support/transform.js' },
  transformIgnorePatterns: ['/node_modules/(?!yalps/)'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testTimeout: 120_000,
};
