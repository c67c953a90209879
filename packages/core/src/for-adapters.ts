// Everything that the adapters import, bundled as `@truecast/core/host`. One file loads faster than several.

export * from './drop-in/index.js';
export * from './host.js';
export * from './index.js';
