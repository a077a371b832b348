import type { twoNodes } from '../store/nodes.js';

export type OldRow = [type: string, schemaVersion: number, data: object, encoding?: unknown];

/** Stores a stream as earlier code would have. */
export async function storeOld(
  nodes: ReturnType<typeof twoNodes>,
  streamId: string,
  rows: OldRow[],
  streamType = 'note',
) {
  for (const [index, [type, schemaVersion, data, encoding]] of rows.entries()) {
    await nodes.sql(
      `INSERT INTO annals.events
         (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, encoding, metadata)
       VALUES ('2020-01-01Z', gen_random_uuid(), $1, $2, $3, $4, $5, $6, $7, '{}')`,
      [
        index + 1,
        schemaVersion,
        streamId,
        streamType,
        type,
        JSON.stringify(data),
        encoding && JSON.stringify(encoding),
      ],
    );
  }
}
