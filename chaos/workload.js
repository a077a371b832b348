import { Random } from './random.js';

export const OPENING_BALANCE = 100;
/** Commands pick from a window that slides over the accounts: they collide often, and no stream grows long. */
const WINDOW = 100;
const COMMANDS_PER_ACCOUNT = 25;
const NAMES_AT_A_TIME = 20;
/** Of every 50 commands, 10 go at once to a till: an account that mostly one process writes, and so chains. */
const [BURST_EVERY, BURST] = [50, 10];
const COMMANDS_PER_TILL = 150;

const opening = (account) => ({
  name: 'Open',
  fields: { ref: `open-${account}`, account, amount: OPENING_BALANCE },
});

/** The commands of a run: those that open the accounts, and the others. */
export function planCommands(seed, count) {
  const random = new Random(seed, 'commands');
  const slides = Math.floor(count / COMMANDS_PER_ACCOUNT);
  const openings = [
    ...Array.from({ length: WINDOW + slides }, (_, index) => opening(`account-${index}`)),
    ...Array.from({ length: Math.ceil(count / COMMANDS_PER_TILL) }, (_, index) => opening(`till-${index}`)),
  ];
  const others = Array.from({ length: count - openings.length }, (_, index) => {
    const ref = `command-${index}`;
    const twice = random.below(100) < 3;
    if (index % BURST_EVERY < BURST) {
      const till = Math.floor(index / COMMANDS_PER_TILL);
      const fields = { ref, account: `till-${till}`, amount: random.below(121) - 60 };
      return { name: 'Adjust', fields, twice, till };
    }
    const first = Math.floor(index / COMMANDS_PER_ACCOUNT);
    const own = random.below(WINDOW);
    const fields = { ref, account: `account-${first + own}` };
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
