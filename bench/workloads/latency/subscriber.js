import { serve, tell } from '../../peer.js';
import { now } from '../cut-over/clock.js';
import { openSide } from './sides.js';

serve({
  async open(name, context) {
    await openSide(name, context, (amount) => tell({ amount, at: now() }));
  },
});
