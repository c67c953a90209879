#!/usr/bin/env node
// Not built, so that it is there to be linked when the workspace is first installed.
const { main } = require('../dist/main.js');

main(process.argv.slice(2));
