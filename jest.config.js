export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': '<rootDir>/test/support/transform.js' },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Globals are looked up through a slow proxy in jest's sandbox, which numerical code feels.
  sandboxInjectedGlobals: ['Math'],
  testTimeout: 120_000,
};
