import { createHash } from 'node:crypto';
import type { ClientBase, Connection, Submittable } from 'pg';
import type { Statement, TextRow } from './statement.js';

const MAX_PREPARED_TEXTS = 1000;
const names = new Map<string, string>();
const preparedOn = new WeakMap<object, Set<string>>();

/** Sends statements in one round trip, and gives each one's rows. The first error skips the rest. */
export function sendPipeline(
  client: ClientBase,
  statements: readonly Statement[],
  prepare: boolean,
): Promise<TextRow[][]> {
  if ((client as { pipeline?: boolean }).pipeline) return sendThroughPg(client, statements);
  let known = preparedOn.get(client);
  if (!known) preparedOn.set(client, (known = new Set()));
  return new Promise((resolve, reject) => {
    const pipeline = new Pipeline(statements, prepare ? known : undefined, (error) =>
      error ? reject(error) : resolve(pipeline.results),
    );
    client.query(pipeline);
  });
}

/** In its own pipeline mode pg takes no custom queries, and sends ordinary ones without waiting. */
async function sendThroughPg(client: ClientBase, statements: readonly Statement[]): Promise<TextRow[][]> {
  const types = { getTypeParser: () => String };
  const results = await Promise.all(
    statements.map(({ text, values = [] }) =>
      client.query<TextRow>({ text, values: [...values], rowMode: 'array', types }),
    ),
  );
  return results.map(({ rows }) => rows);
}

/** Named after the text, so that a name means the same on whichever connection a pooler picks. */
function nameOf(text: string): string {
  let name = names.get(text);
  if (name === undefined && names.size < MAX_PREPARED_TEXTS) {
    names.set(text, (name = `annals_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`));
  }
  return name ?? '';
}

/** pg's interface for custom queries: many statements, one Sync. */
class Pipeline implements Submittable {
  readonly results: TextRow[][] = [];
  private rows: TextRow[] = [];
  private readonly names: string[];

  constructor(
    private readonly statements: readonly Statement[],
    private readonly known: Set<string> | undefined,
    // pg replaces this property to run its `query_timeout`.
    public callback: (error?: Error) => void,
  ) {
    this.names = statements.map(({ text, prepare }) => (known && prepare ? nameOf(text) : ''));
  }

  submit(connection: Connection): void {
    const parsed = new Set<string>();
    connection.stream.cork();
    this.statements.forEach(({ text, values }, index) => {
      const name = this.names[index];
      if (name === '' || !(this.known?.has(name) || parsed.has(name))) {
        // A statement that once failed may or may not have been kept. Closing an unknown one is no error.
        if (name !== '') connection.close({ type: 'S', name }, true);
        connection.parse({ name, text, types: [] }, true);
        parsed.add(name);
      }
      connection.bind({ statement: name, values: values as string[] }, true);
      connection.execute({}, true);
    });
    connection.sync();
    connection.stream.uncork();
  }

  handleDataRow({ fields }: { fields: TextRow }): void {
    this.rows.push(fields);
  }

  handleCommandComplete(): void {
    this.known?.add(this.names[this.results.length]);
    this.results.push(this.rows);
    this.rows = [];
  }

  handleError(error: Error): void {
    this.callback(error);
  }

  handleReadyForQuery(): void {
    this.callback();
  }
}
