import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import type { Settings } from './settings.js';

type Environment = Record<string, string | undefined>;

/** The process's environment, with `.env` in the working folder for whatever that lacks. */
export function environment(): Environment {
  try {
    return { ...parseEnv(readFileSync('.env', 'utf8')), ...process.env };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return process.env;
    throw new Error(`Cannot read ${resolve('.env')}: ${(error as Error).message}`, { cause: error });
  }
}

/** Checks every setting and names all wrong ones at once. It never repeats a value: some are secrets. */
export function readSettings(env: Environment = environment()): Settings {
  const faults: string[] = [];
  function read<T>(name: string, expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = env[name]?.trim();
    if (!text) return undefined;
    const value = parse(text);
    if (value === undefined) faults.push(`  ${name} must be ${expected}.`);
    return value;
  }

  const settings: Settings = {
    port: read('PORT', 'a whole number from 0 to 65535', integer(0, 65535)) ?? 3000,
    host: read('HOST', 'an IP address or a host name, without a port', host) ?? '127.0.0.1',
    databaseUrl: read('DATABASE_URL', 'a URL like postgres://user:password@host:5432/name', postgresUrl),
    databasePoolSize: read('DATABASE_POOL_SIZE', 'a whole number from 1 to 1000', integer(1, 1000)) ?? 10,
    preparedStatements: read('DATABASE_PREPARED_STATEMENTS', 'true or false', flag) ?? true,
    nodeRole: read('NODE_ROLE', 'all, web or worker', role) ?? 'all',
    natsUrl: read('NATS_URL', 'a URL like nats://host:4222, or several with commas between', natsUrls),
    dataDir: resolve(env.DATA_DIR || '.data'),
    postgresBin: env.POSTGRES_BIN || undefined,
    adminLogin: env.ADMIN_LOGIN?.trim() || 'admin',
    adminPassword: env.ADMIN_PASSWORD || undefined,
    allowSignUp: read('ALLOW_SIGN_UP', 'true or false', flag) ?? false,
    masterKey: read('MASTER_KEY', 'a key as `annals keys generate` prints it', masterKey),
    previousMasterKeys:
      read('PREVIOUS_MASTER_KEYS', 'master keys with commas between them', masterKeys) ?? [],
    trustedProxies: read('TRUST_PROXY', 'true, false or the number of proxies, at most 10', proxies) ?? 0,
  };
  if (faults.length > 0) {
    throw new Error(`Correct these settings in the environment or in .env:\n${faults.join('\n')}`);
  }
  return Object.freeze(settings);
}

function integer(min: number, max: number): (text: string) => number | undefined {
  return (text) => (/^\d+$/.test(text) && +text >= min && +text <= max ? +text : undefined);
}

function flag(text: string): boolean | undefined {
  if (/^(true|1)$/i.test(text)) return true;
  return /^(false|0)$/i.test(text) ? false : undefined;
}

function proxies(text: string): number | undefined {
  const on = flag(text);
  return on === undefined ? integer(0, 10)(text) : Number(on);
}

function masterKey(text: string): string | undefined {
  return /^[\w+/-]{43}=?$/.test(text) ? text : undefined;
}

function masterKeys(text: string): string[] | undefined {
  const keys = text.split(/\s*,\s*/);
  return keys.every(masterKey) ? keys : undefined;
}

function role(text: string): Settings['nodeRole'] | undefined {
  return (['all', 'web', 'worker'] as const).find((name) => name === text.toLowerCase());
}

function natsUrls(text: string): string | undefined {
  return text.split(',').every((url) => /^\s*(nats|tls):\/\/[^/]/.test(url) && URL.canParse(url))
    ? text
    : undefined;
}

function host(text: string): string | undefined {
  return isIP(text) || /^[\w.-]+$/.test(text) ? text : undefined;
}

function postgresUrl(text: string): string | undefined {
  // A URL for a Unix socket has a user and no host, which PostgreSQL allows and the URL standard does not.
  return /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@socket/')) ? text : undefined;
}
