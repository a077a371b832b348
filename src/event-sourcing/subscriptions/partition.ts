import { createHash } from 'node:crypto';

// Both forms must agree, in every release: checkpoints rest on them.

export function partitionOf(streamId: string, partitions: number): number {
  if (partitions === 1) return 0;
  return (createHash('sha256').update(streamId).digest().readUInt32BE() >>> 4) % partitions;
}

/** The SQL condition that a stream belongs to a partition. The arguments are SQL too. */
export function inPartition(streamId: string, partition: string, partitions: string): string {
  const hash = `('x' || left(encode(sha256(convert_to(${streamId}, 'UTF8')), 'hex'), 7))::bit(28)::int`;
  return `(${partitions} = 1 OR ${hash} % ${partitions} = ${partition})`;
}

/** Whether an event was passed while the subscriber was split in another way. */
export function passedEarlier(
  earlier: readonly (readonly number[])[],
  { streamId, position }: { streamId: string; position: number },
): boolean {
  return earlier.some((checkpoints) => position <= checkpoints[partitionOf(streamId, checkpoints.length)]);
}
