import { createHash } from 'node:crypto';
import { isIPv6 } from 'node:net';
import { loginKey } from '../account/login.js';

/** Only 24 bits of a hash, which countless texts share: what was typed as a login may be a password. */
export function keyOfLogin(login: string): string {
  return `login ${digest(`attempts ${loginKey(login)}`).slice(0, 6)}`;
}

/** Hashed, because a proxy can forward text of any length. */
export function keyOfAddress(address = ''): string {
  return `address ${digest(networkOf(address))}`;
}

/** One IPv6 customer has a whole /64, so it counts as one address. */
function networkOf(address: string): string {
  // Some proxies forward the client's port too, which is new with each connection.
  const bare = address.replace(/^\[(.+)\](:\d+)?$/, '$1').replace(/%.*/, '');
  const host = bare.replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(:\d+)?$/i, '$1');
  if (!isIPv6(host)) return host;
  const [head, tail = []] = new URL(`http://[${host}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':');
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
