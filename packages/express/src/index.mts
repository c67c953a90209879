// `import` gets the very objects that `require` does, so an app that uses both has one set of classes.

export type * from './index.js';
export { event, gate, native, PathError, PatternError, Router, replaceGate, secured, truecastRouter } from './index.js';
