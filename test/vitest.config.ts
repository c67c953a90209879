import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const local = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Loading the hosts and the libraries for each file took a tenth of the time. So a test undoes what it patches.
  isolate: false,
  // These tests reach only loopback, and Node takes longer to read such certificates than to start.
  env: { NODE_EXTRA_CA_CERTS: '' },
  // The packages run as users get them: built, and loaded by Node itself.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/\.scratch\//] } },
};

export default defineConfig({
  test: {
    // Many tests wait for a process that they have started, and another can use the core meanwhile.
    maxWorkers: availableParallelism() + 2,
    projects: [
      { test: { ...local, name: 'product', exclude: ['apps', 'install', '**/node_modules', '.scratch'] } },
      // These start whole apps, databases, tracing agents and a browser.
      { test: { ...local, name: 'apps', include: ['apps/*.test.ts'], testTimeout: 120_000 } },
      // These need the npm registry, and rebuild the packages, so they run apart from the rest.
      { test: { name: 'install', include: ['install/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
