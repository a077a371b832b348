import type { DataSource } from 'typeorm';
import { Database } from '../../database/database.js';
import type { Statement, TextRow } from '../../database/statement.js';
import { PostgresKeyTable } from '../../privacy/postgres-key-table.js';
import { EventStore } from '../event-store.js';
import type { CommandsQuery, Frontier, EventsQuery, StreamsQuery, Write } from '../event-store.js';
import type { StoredAnswer, StoredCommand, StoredEvent, StreamEvent, StreamHead } from '../stored-records.js';
import { GroupCommit } from './group-commit.js';
import { FRONTIER } from './log-order.js';
import { toAnswer, toCommand, toEvent, toHead, toStreamEvent } from './read-rows.js';
import {
  selectAnswer,
  selectCommands,
  selectEvents,
  selectHeads,
  selectStreamEvents,
  selectStreams,
} from './read-statements.js';
import { explain } from './write-guards.js';
import { sendWrites } from './write-statements.js';

const FORGET_BATCH = 5000;

/** In batches, or a backlog that outlasts the host's `statement_timeout` would only ever grow. */
const FORGET_ANSWERS = `
  DELETE FROM annals.answers WHERE key = ANY (ARRAY(
    SELECT key FROM annals.answers WHERE recorded_at < $1 ORDER BY recorded_at LIMIT ${FORGET_BATCH} FOR UPDATE SKIP LOCKED))
  RETURNING 1`;

/** The store on the host's TypeORM data source. */
export class PostgresEventStore extends EventStore {
  /** @internal */
  readonly database: Database;
  /** @internal */
  override readonly keyTable: PostgresKeyTable;
  private readonly groupCommit: GroupCommit;

  constructor(dataSource: DataSource, { preparedStatements }: { preparedStatements?: boolean } = {}) {
    super();
    this.database = new Database(dataSource, preparedStatements);
    this.keyTable = new PostgresKeyTable(this.database);
    this.groupCommit = new GroupCommit(this.database);
  }

  write(write: Write): Promise<number[]> {
    const transaction = write.sql?.transaction;
    if (!transaction) return this.groupCommit.write(write);
    return sendWrites([write], (statements) => transaction.commit(statements)).then(
      ([positions]) => positions,
      (error: unknown) => {
        throw explain(error);
      },
    );
  }

  async read(query: EventsQuery): Promise<StoredEvent[]> {
    return (await this.rows(selectEvents(query))).map(toEvent);
  }

  async load(
    requests: readonly { streamId: string; afterVersion: number }[],
    limit: number,
  ): Promise<StreamEvent[][]> {
    const streams = requests.map((): StreamEvent[] => []);
    for (const row of await this.rows(selectStreamEvents(requests, limit))) {
      streams[Number(row[row.length - 1]) - 1].push(toStreamEvent(row));
    }
    return streams;
  }

  async heads(streamIds: readonly string[]): Promise<(StreamHead | undefined)[]> {
    const heads = new Map((await this.rows(selectHeads(streamIds))).map((row) => [row[0], toHead(row)]));
    return streamIds.map((id) => heads.get(id));
  }

  async frontier(): Promise<Frontier> {
    const [[head, settled]] = await this.rows(FRONTIER);
    return { head: Number(head), settled: Number(settled) };
  }

  async streams(query: StreamsQuery): Promise<StreamHead[]> {
    return (await this.rows(selectStreams(query))).map(toHead);
  }

  async commands(query: CommandsQuery): Promise<StoredCommand[]> {
    return (await this.rows(selectCommands(query))).map(toCommand);
  }

  async answer(key: string): Promise<StoredAnswer | undefined> {
    return (await this.rows(selectAnswer(key))).map(toAnswer)[0];
  }

  async forgetAnswers(before: Date): Promise<void> {
    const batch = { text: FORGET_ANSWERS, values: [before.toISOString()] };
    while ((await this.rows(batch)).length === FORGET_BATCH);
  }

  private async rows(statement: Statement): Promise<TextRow[]> {
    return (await this.database.send([statement]))[0];
  }
}
