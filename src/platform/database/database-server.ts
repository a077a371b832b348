import type { Settings } from '../settings/settings.js';

/** The PostgreSQL that the app uses: the one at DATABASE_URL, or else the embedded one. */
export class DatabaseServer {
  private static readonly held = new Set<DatabaseServer>();

  private constructor(
    readonly url: string,
    private readonly leave?: () => Promise<void>,
  ) {}

  static async reach({ databaseUrl, dataDir, postgresBin }: Settings): Promise<DatabaseServer> {
    if (databaseUrl) return new DatabaseServer(databaseUrl);

    const { joinEmbeddedDatabase } = await import('../embedded-database/embedded-database.js');
    const embedded = await joinEmbeddedDatabase(dataDir, postgresBin);
    const server = new DatabaseServer(embedded.url, () => embedded.leave());
    DatabaseServer.held.add(server);
    return server;
  }

  /** For a start that failed halfway: Nest then calls no shutdown hook. */
  static async releaseAll(): Promise<void> {
    for (const server of DatabaseServer.held) await server.release();
  }

  async release(): Promise<void> {
    if (DatabaseServer.held.delete(this)) await this.leave?.();
  }
}
