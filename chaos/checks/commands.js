/** The types of the events of each command, sorted. */
const EVENTS_OF = {
  Open: 'Opened',
  Adjust: 'Adjusted',
  Transfer: 'Credited,Debited',
  SendWire: 'WireSent',
  ClaimName: 'Named',
};

export function* acknowledgedOnce({ sendings, eventsByRef, loggedByRef }) {
  for (const { outcome, command, acknowledgements } of sendings) {
    if (outcome !== 'acknowledged') continue;
    const { ref, account } = command.fields;
    const events = eventsByRef.get(ref) ?? [];
    const types = events
      .map(({ type }) => type)
      .sort()
      .join();
    const logged = loggedByRef.get(ref) ?? 0;
    const version = events.find((event) => event.account === account)?.version;
    if (types !== EVENTS_OF[command.name]) yield `${command.name} ${ref} has the events [${types}]`;
    else if (logged !== 1) yield `${ref} is in the command log ${logged} times`;
    else if (acknowledgements.some(({ value }) => value !== version))
      yield `${ref} stored version ${version}, but answered ${acknowledgements.map(({ value }) => value)}`;
  }
}

export function* refusedNever({ sendings, eventsByRef, loggedByRef }) {
  for (const { outcome, command, refusals } of sendings) {
    const { ref } = command.fields;
    const events = eventsByRef.get(ref) ?? [];
    if (outcome === 'refused' && (events.length > 0 || loggedByRef.has(ref)))
      yield `${ref} was refused, and is stored`;
    for (const { id } of refusals)
      if (events.some(({ attempt }) => attempt === id)) yield `the attempt ${id} was refused, and is stored`;
  }
}

export function* onlyExpectedErrors({ sendings, rebuilds, apps }) {
  for (const { deaths } of apps) yield* deaths;
  for (const { code, message } of rebuilds.oddErrors) yield `a rebuild failed with ${code}: ${message}`;
  for (const { command, oddErrors } of sendings)
    for (const { code, message } of oddErrors) yield `${command.fields.ref} failed with ${code}: ${message}`;
}
