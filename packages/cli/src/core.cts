// What each import of `@truecast/core/internal` leads to. Only the app's own copy of core knows the app's routers, so
// the command names that copy for the app's process. Without one, the copy inside this package serves.

module.exports = require(process.env.TRUECAST_CORE ?? './own-core.js');
