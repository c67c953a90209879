// Loaded through NODE_OPTIONS, so that it comes before the app's own `-r` and `--import`, and is in its workers too.

import { holdConnections } from './connections.js';

holdConnections();
