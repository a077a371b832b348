const EXAMPLES = 3;

function tally(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return listed([...counts].sort(([, a], [, b]) => b - a));
}

const listed = (entries) => entries.map(([name, count]) => `${count} ${name}`).join(', ');

export function report(
  { seed, guard },
  { sendings, rebuilds, struck, lostCommits, chained, events, seconds, checks },
) {
  const attempts = sendings.flatMap(({ attempts }) => attempts);
  console.log(`
seed      ${seed}${guard ? `, with ${guard} broken` : ''}, ${Math.round(seconds)} s
commands  ${sendings.length}: ${tally(sendings.map(({ outcome }) => outcome))}; ${events} events of accounts
attempts  ${attempts.length}: ${tally(attempts.map(({ error }) => error?.code ?? 'ok'))}; ${chained} chained
faults    ${listed(Object.entries(struck))}; ${lostCommits} answers to COMMIT dropped
rebuilds  ${rebuilds.completed} completed, ${rebuilds.interrupted} interrupted or turned away
`);
  for (const { name, claim, violations } of checks) {
    console.log(`${violations.length > 0 ? 'FAILED' : 'ok    '}  ${name.padEnd(12)}  ${claim}`);
    for (const violation of violations.slice(0, EXAMPLES)) console.log(`          - ${violation}`);
    if (violations.length > EXAMPLES) console.log(`          - and ${violations.length - EXAMPLES} more`);
  }
}
