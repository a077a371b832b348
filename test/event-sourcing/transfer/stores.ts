import { afterEach } from '@jest/globals';
import { Readable } from 'node:stream';
import { Database } from '../../../src/event-sourcing/database/database.js';
import { Commands } from '../../../src/event-sourcing/index.js';
import { exportHistory } from '../../../src/event-sourcing/transfer/export-history.js';
import { HistoryImport } from '../../../src/event-sourcing/transfer/history-import.js';
import { bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { createDatabase, query } from '../../support/database.js';
import { startHost, type HostOptions } from '../../support/host.js';

const opened: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const close of opened.splice(0).reverse()) await close();
});

/** A host on a new database, which lasts until the end of the test. */
export async function openStore(options: HostOptions = bank, url?: string) {
  const database = url ? undefined : await createDatabase();
  if (database) opened.push(database.drop);
  const address = url ?? database!.url;
  const host = await startHost(address, options);
  opened.push(() => host.close());
  const commands = host.get(Commands);
  return {
    host,
    url: address,
    commands,
    sql: (text: string, values?: unknown[]) => query(address, text, values),
    /** Changes what the database would otherwise refuse to. */
    damage: (text: string) => query(address, `SET session_replication_role = replica; ${text}`),
    async openAccount(accountId: string, ...deposits: number[]) {
      await commands.execute(OpenAccount.of({ accountId, name: accountId }));
      for (const amount of deposits) await commands.execute(DepositMoney.of({ accountId, amount }));
    },
    async exported(onWrite?: () => Promise<void>) {
      let file = '';
      await exportHistory(host.get(Database), async (text) => {
        file += text;
        await onWrite?.();
      });
      return file;
    },
    import: (file: string | Buffer) => host.get(HistoryImport).run(Readable.from([Buffer.from(file)])),
  };
}
