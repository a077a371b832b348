import { OPENING_BALANCE } from '../workload.js';

export function* moneyConserved({ events, accounts, sendings }) {
  const balances = new Map();
  for (const { account, change, position } of events) {
    balances.set(account, (balances.get(account) ?? 0) + change);
    if (balances.get(account) < 0) yield `${account} is overdrawn at position ${position}`;
  }
  const total = [...balances.values()].reduce((sum, balance) => sum + balance, 0);
  const paidIn = sendings
    .filter(({ command, outcome }) => command.name === 'Adjust' && outcome === 'acknowledged')
    .reduce((sum, { command }) => sum + command.fields.amount, accounts * OPENING_BALANCE);
  if (total !== paidIn) yield `the accounts hold ${total}, but ${paidIn} was paid in`;
}

/** Each event says what its command saw, which must be the state just before it in the log. */
export function* neverStale({ events }) {
  const states = new Map();
  const stateOf = (account) => states.get(account) ?? { balance: 0, version: 0 };
  for (const { account, change, balance, version, to, payeeVersion, position } of events) {
    const before = stateOf(account);
    if (version !== before.version + 1 || balance !== before.balance + change)
      yield `the event at ${position} does not follow from version ${before.version} of ${account}`;
    if (to && payeeVersion !== stateOf(to).version)
      yield `the wire at ${position} saw version ${payeeVersion} of ${to}, which was at ${stateOf(to).version}`;
    states.set(account, { balance, version });
  }
}

/** At any point of the log, not only at its end. */
export function* oneOwnerPerName({ events }) {
  const [owners, names] = [new Map(), new Map()];
  for (const { account, name, position } of events) {
    if (!name) continue;
    owners.delete(names.get(account));
    if (owners.has(name))
      yield `${account} took ${name} at position ${position}, while ${owners.get(name)} had it`;
    owners.set(name, account);
    names.set(account, name);
  }
}
