import { Random } from './random.js';

export const OPENING_BALANCE = 100;
/** Commands pick from a window that slides over the accounts: they collide often, and no stream grows long. */
const WINDOW = 100;
const COMMANDS_PER_ACCOUNT = 25;
const NAMES_AT_A_TIME = 20;

/** The commands of a run: those that open the accounts, and the others. */
export function planCommands(seed, count) {
  const random = new Random(seed, 'commands');
  const slides = Math.floor(count / COMMANDS_PER_ACCOUNT);
  const openings = Array.from({ length: WINDOW + slides }, (_, index) => ({
    name: 'Open',
    fields: { ref: `open-${index}`, account: `account-${index}`, amount: OPENING_BALANCE },
  }));
  const others = Array.from({ length: count - openings.length }, (_, index) => {
    const first = Math.floor(index / COMMANDS_PER_ACCOUNT);
    const own = random.below(WINDOW);
    const fields = { ref: `command-${index}`, account: `account-${first + own}` };
    const twice = random.below(100) < 3;
    const kind = random.below(100);
    if (kind < 25) {
      const name = `name-${first + random.below(NAMES_AT_A_TIME)}`;
      return { name: 'ClaimName', fields: { ...fields, name }, twice };
    }
    const to = `account-${first + ((own + 1 + random.below(WINDOW - 1)) % WINDOW)}`;
    const amount = 1 + random.below(60);
    return { name: kind < 32 ? 'SendWire' : 'Transfer', fields: { ...fields, to, amount }, twice };
  });
  return { openings, others };
}
