import type { ReactNode } from 'react';
import { Badge, Button, Card, TextField, toast } from '../../shared';
import { usePages } from '../api/reading';
import type { Session } from '../api/resources';
import { announce, write } from '../api/writing';
import { When } from '../format/time';
import { Form, type Values } from '../forms/form';
import { Listing } from '../parts/listing';
import { Page } from '../shell/page';
import { useMe } from '../shell/session';
import { NewPassword } from '../sign-in/new-password';

// Browsers name their ancestors too, so the more particular come first.
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrom: 'Chrome', Safari: 'Safari' };
const SYSTEMS = {
  iPhone: 'iPhone',
  iPad: 'iPad',
  Android: 'Android',
  Windows: 'Windows',
  Mac: 'macOS',
  Linux: 'Linux',
};

/** One's own password and sign-ins. */
export function ProfilePage(): ReactNode {
  const me = useMe();
  const sessions = usePages<Session>('sessions');

  async function changePassword(body: Values, form: HTMLFormElement): Promise<void> {
    await write('POST', 'me/password', { body });
    form.reset();
    toast('Password changed');
  }

  return (
    <Page title="Your account" subtitle={`Signed in as ${me.login}, with the role ${me.role}.`}>
      <div className="columns">
        <Card title="Sign-ins">
          <Listing pages={sessions} empty="No sign-ins.">
            {(items) => (
              <ul className="items">
                {items.map((session) => (
                  <SignIn key={session.id} session={session} />
                ))}
              </ul>
            )}
          </Listing>
        </Card>
        <Card title="Change your password">
          <div className="card-body">
            <Form action="Change password" onSubmit={changePassword}>
              <input hidden readOnly autoComplete="username" value={me.login ?? ''} />
              <TextField
                label="Current password"
                name="currentPassword"
                type="password"
                autoComplete="current-password"
                required
              />
              <NewPassword label="New password" name="newPassword" />
              <p className="muted small">This signs you out everywhere else.</p>
            </Form>
          </div>
        </Card>
      </div>
    </Page>
  );
}

function SignIn({
  session: { id, userAgent, remoteIp, createdAt, current },
}: {
  session: Session;
}): ReactNode {
  return (
    <li>
      <div className="grow">
        <p title={userAgent ?? undefined}>
          <strong>{device(userAgent ?? '')}</strong>
        </p>
        <p className="byline">
          <span>
            Signed in <When time={createdAt} />
          </span>
          {remoteIp && <span>{remoteIp}</span>}
        </p>
      </div>
      {current ? (
        <Badge tone="success">This browser</Badge>
      ) : (
        <Button small onClick={() => announce(write('DELETE', `sessions/${id}`), 'Sign-in ended')}>
          End sign-in
        </Button>
      )}
    </li>
  );
}

function device(userAgent: string): string {
  const known = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([mark]) => userAgent.includes(mark))?.[1],
  );
  return known.filter(Boolean).join(' on ') || userAgent.slice(0, 60) || 'Unknown device';
}
