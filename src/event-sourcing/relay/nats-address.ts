import { UsageError } from '../annals-error.js';

export interface NatsAddress {
  readonly servers: string[];
  readonly user?: string;
  readonly pass?: string;
  readonly token?: string;
  readonly tls?: object;
}

/** The client reads neither credentials nor the scheme from a URL, so they become its options here. */
export function natsAddress(list: string): NatsAddress {
  try {
    const urls = list.split(',').map((url) => new URL(url.trim()));
    if (urls.some(({ protocol, hostname }) => !/^(nats|tls):$/.test(protocol) || !hostname))
      throw new Error();
    const signed = urls.find(({ username }) => username);
    const [user, pass] = [signed?.username, signed?.password].map((part) => decodeURIComponent(part ?? ''));
    return {
      servers: urls.map(({ host }) => host),
      ...(user && (pass ? { user, pass } : { token: user })),
      ...(urls.some(({ protocol }) => protocol === 'tls:') && { tls: {} }),
    };
  } catch {
    // Neither the URL nor the cause, which quotes it: it can hold a password.
    throw new UsageError('invalid-option', 'The NATS URL must be like nats://user:password@host:4222.');
  }
}

/** Dots still separate. Spaces, wildcards and other signs are escaped, so a name is never a pattern or a command. */
export function natsSubject(name: string): string {
  const escape = (sign: string): string =>
    Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&');
  return name
    .split('.')
    .map((token) => token.replace(/[^\w-]/gu, escape) || '%')
    .join('.');
}
