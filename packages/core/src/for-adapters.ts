// Bundled as `@truecast/core/host`, so that an adapter has Node look for one file of core's and not three.

export * from './cli/host-reader.js';
export * from './drop-in/index.js';
export * from './host.js';
export * from './index.js';
