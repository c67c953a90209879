import { serve } from '../load.ts';
import { listenerFor } from './apps.ts';

serve(listenerFor(JSON.parse(process.argv[2] ?? '')));
