import { serve } from '../../peer.js';
import { openNode } from './node.js';

let node;
serve({
  async open(name, context) {
    node = await openNode(name, context);
  },
  write: (which, milliseconds) => node.write(which, milliseconds),
  accounts: () => node.accounts,
});
