import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Button, Empty, Segments, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { Account } from '../api/resources';
import { announce, write } from '../api/writing';
import { capitalized } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { ListedTable } from '../parts/listed-table';
import { Menu } from '../parts/menu';
import { CustomerLink, Named, None } from '../parts/named';
import { Page } from '../shell/page';
import { useMe } from '../shell/session';
import { Search, useParam } from '../shell/url-state';
import { CloseAccount, DisableAccount, EditAccount, NewAccount, ResetPassword } from './account-forms';

const COLUMNS: Column<Account>[] = [
  { title: 'Login', cell: (account) => <Login account={account} /> },
  {
    title: 'Role',
    cell: ({ role }) => (
      <Badge tone={role === 'admin' ? 'accent' : role === 'staff' ? 'info' : 'neutral'}>
        {capitalized(role)}
      </Badge>
    ),
  },
  {
    title: 'Customer',
    wideOnly: true,
    cell: ({ customerId }) => (customerId ? <CustomerLink id={customerId} /> : <None />),
  },
  { title: 'Actions', untitled: true, cell: (account) => <AccountMenu account={account} /> },
];

/** Lets admins decide who may sign in, and as what. */
export function AccountsPage(): ReactNode {
  const open = useDialog();
  const [q] = useParam('q');
  const [role, setRole] = useParam('role');
  const accounts = usePages<Account>('accounts', { q, role });
  return (
    <Page
      title="Accounts"
      subtitle="Who may sign in, and as what."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => open(<NewAccount />)}>
          New account
        </Button>
      }
    >
      <div className="row">
        <Search label="Search accounts" />
        <Segments
          label="Show"
          value={role}
          onChange={setRole}
          options={[
            ['', 'All'],
            ['admin', 'Admins'],
            ['staff', 'Staff'],
            ['client', 'Clients'],
          ]}
        />
      </div>
      <ListedTable
        label="Accounts"
        columns={COLUMNS}
        pages={accounts}
        q={q}
        empty={<Empty icon={KeyRound} title="No account has this role" />}
      />
    </Page>
  );
}

function Login({ account: { id, login, disabled } }: { account: Account }): ReactNode {
  return (
    <Named name={login}>
      <div className="row">
        <strong>{login ?? 'No login yet'}</strong>
        {id === useMe().id && <Badge>You</Badge>}
        {disabled && <Badge tone="danger">Disabled</Badge>}
      </div>
    </Named>
  );
}

function AccountMenu({ account }: { account: Account }): ReactNode {
  const open = useDialog();
  return (
    <Menu
      label={`Actions for ${account.login ?? 'this account'}`}
      items={[
        ['Edit', () => open(<EditAccount account={account} />)],
        ['Reset password', () => open(<ResetPassword account={account} />)],
        account.disabled
          ? [
              'Enable',
              () =>
                announce(
                  write('POST', `accounts/${account.id}/enable`, { seen: account }),
                  'Account enabled',
                ),
            ]
          : ['Disable', () => open(<DisableAccount account={account} />)],
        ['Close account', () => open(<CloseAccount account={account} />), 'danger'],
      ]}
    />
  );
}
