import { createContext, use } from 'react';
import { request, RequestError } from '../../shared';
import { switchAccount } from '../api/reading';
import type { Account } from '../api/resources';

/** Provides the signed-in account. */
export const Me = createContext<Account | null>(null);

/** The signed-in account, for whatever is inside the shell. */
export function useMe(): Account {
  return use(Me)!;
}

/** Asks the server who is signed in. */
export async function fetchMe(): Promise<Account | null> {
  try {
    return await request<Account>('GET', '/api/me');
  } catch (error) {
    if (error instanceof RequestError && error.status === 401) return null;
    throw error;
  }
}

/** Signs in. The token stays in its cookie, where no script can read it. */
export async function signIn(login: string, password: string): Promise<void> {
  await request('POST', '/api/sessions', { body: { login, password } });
  const me = await fetchMe();
  if (!me) throw new Error('Signing in needs a cookie, which this browser did not keep.');
  switchAccount(me);
}

/** Ends this browser's session. */
export async function signOut(): Promise<void> {
  await request('DELETE', '/api/sessions/current').catch((error: RequestError) => {
    if (error.status !== 401) throw error;
  });
  switchAccount(null);
}
