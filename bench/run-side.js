// One round of one side. A process each keeps one side's heap and async hooks from slowing another.
import { once } from 'node:events';

const [{ module, side, context }] = await once(process, 'message');
const { measure } = await import(module);
process.send(await measure(side, context), () => process.exit(0));
