import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The packages run as users get them: built, and loaded by Node itself.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/\.scratch\//] } },
  },
});
