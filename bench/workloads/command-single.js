// `command` with one writer, so that nothing can share a commit.
import * as command from './command/index.js';

export { sides, unit } from './command/index.js';

export const measure = (name, context) => command.measure(name, context, 1);
