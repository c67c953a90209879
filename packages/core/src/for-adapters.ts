// Bundled as `@truecast/core/host`, so that an adapter has Node look for one file of core's and not three.

export * from './host.js';
export * from './index.js';
export * from './mirror.js';
