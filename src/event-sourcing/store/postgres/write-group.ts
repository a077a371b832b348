import type { Write } from '../event-store.js';

const MAX_EVENTS = 1000;

/** Decides which writes can share a commit. Its checks all run before its changes, so their order must not matter. */
export class WriteGroup {
  /** The id of the last event that the group appends, by stream. */
  private readonly heads = new Map<string, string>();
  private readonly claims = new Set<string>();
  private events = 0;
  private size = 0;

  constructor(private readonly capacity: number) {}

  admit(write: Write): boolean {
    if (this.size > 0 && (this.isFullFor(write) || this.collidesWith(write))) return false;
    this.size++;
    this.events += write.events.length;
    for (const { streamId, id } of write.events) this.heads.set(streamId, id);
    for (const { keys } of write.uniqueKeys) for (const { hash } of keys) this.claims.add(hash);
    return true;
  }

  private isFullFor({ events }: Write): boolean {
    return this.size === this.capacity || this.events + events.length > MAX_EVENTS;
  }

  /** A write may use a stream that the group changes only if it goes on from the group's last event. */
  private collidesWith(write: Write): boolean {
    return (
      write.expected.some(({ streamId, eventId }) => (this.heads.get(streamId) ?? eventId) !== eventId) ||
      write.uniqueKeys.some(({ keys }) => keys.some(({ hash }) => this.claims.has(hash))) ||
      (this.claims.size > 0 && mayReleaseKeys(write))
    );
  }
}

/** A group releases keys before it claims any, so an earlier member could take one ahead of this write. */
function mayReleaseKeys({ uniqueKeys, expected }: Write): boolean {
  return uniqueKeys.some(
    ({ streamId }) => !expected.some((one) => one.streamId === streamId && one.eventId === null),
  );
}
