/** The app's checked settings. The class is also their injection token. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  /** Without it, the embedded server runs. */
  abstract readonly databaseUrl: string | undefined;
  abstract readonly databasePoolSize: number;
  /** Off behind a pooler that cannot track them. */
  abstract readonly preparedStatements: boolean;
  /** Whether this node takes requests, does background work, or both. */
  abstract readonly nodeRole: 'all' | 'web' | 'worker';
  /** Without it, no events are relayed. */
  abstract readonly natsUrl: string | undefined;
  /** An absolute path. */
  abstract readonly dataDir: string;
  /** The folder of the programs that the embedded server is to run. */
  abstract readonly postgresBin: string | undefined;
  abstract readonly adminLogin: string;
  /** Without it, the first account's password is generated. */
  abstract readonly adminPassword: string | undefined;
  abstract readonly allowSignUp: boolean;
  /** Wraps the keys to personal data. */
  abstract readonly masterKey: string | undefined;
  abstract readonly previousMasterKeys: readonly string[];
  /** How many proxies stand before the app. Addresses forwarded from further away can be forged. */
  abstract readonly trustedProxies: number;
}
