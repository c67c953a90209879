import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'product',
          exclude: ['install', '**/node_modules', '.scratch'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          // The packages run as users get them: built, and loaded by Node itself.
          server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/\.scratch\//] } },
        },
      },
      // These need the npm registry, and rebuild the packages, so they run apart from the rest.
      { test: { name: 'install', include: ['install/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
