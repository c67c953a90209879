// The public types. They import no implementation files, so users' compilers load only these declarations.

export type * from '../matcher/captures.js';
export type * from '../matcher/types.js';
export type * from './gate-functions.js';
export type * from './gates.js';
export type * from './handlers.js';
export type * from './inspection.js';
export type * from './options.js';
export type * from './replies.js';
export type * from './schema.js';
export type * from './scope.js';
