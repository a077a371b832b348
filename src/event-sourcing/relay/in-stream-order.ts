const STREAMS_AT_ONCE = 32;

/**
 * Sends streams side by side, and a stream's next event only once the one before is safe. After a failure
 * nothing more starts, and it is thrown when nothing is under way, so a retry never races an earlier attempt.
 */
export async function inStreamOrder<Event extends { readonly streamId: string }>(
  events: readonly Event[],
  signal: AbortSignal,
  send: (event: Event) => Promise<void>,
): Promise<void> {
  const streams = new Map<string, Event[]>();
  for (const event of events) {
    if (!streams.get(event.streamId)?.push(event)) streams.set(event.streamId, [event]);
  }
  const waiting = streams.values();
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    for (const stream of waiting) {
      for (const event of stream) {
        if (failures.length > 0) return;
        signal.throwIfAborted();
        await send(event);
      }
    }
  };
  await Promise.all(
    Array.from({ length: Math.min(STREAMS_AT_ONCE, streams.size) }, () =>
      lane().catch((error: unknown) => failures.push(error)),
    ),
  );
  if (failures.length > 0) throw failures[0];
}
