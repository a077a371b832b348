import { useState, type ReactNode } from 'react';
import { SelectField, TextField } from '../../shared';
import type { Account } from '../api/resources';
import { write } from '../api/writing';
import { capitalized } from '../format/words';
import { CustomerPicker } from '../forms/customer-picker';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';
import { NewPassword } from '../sign-in/new-password';

const ROLES: Record<Account['role'], string> = {
  staff: 'Works with all customers and deals.',
  admin: 'Also manages accounts, and can erase personal data.',
  client: 'Sees only the one customer that it belongs to.',
};

function AccountFields({ account }: { account?: Account }): ReactNode {
  const [role, setRole] = useState(account?.role ?? 'staff');
  return (
    <>
      <TextField
        label="Login"
        name="login"
        autoCapitalize="none"
        defaultValue={account?.login ?? ''}
        required
      />
      <SelectField
        label="Role"
        name="role"
        hint={ROLES[role]}
        value={role}
        onChange={({ target }) => setRole(target.value as Account['role'])}
      >
        {Object.keys(ROLES).map((name) => (
          <option key={name} value={name}>
            {capitalized(name)}
          </option>
        ))}
      </SelectField>
      {role === 'client' && !account?.customerId && <CustomerPicker />}
    </>
  );
}

/** Makes an account. */
export function NewAccount(): ReactNode {
  return (
    <FormDialog
      title="New account"
      action="Add account"
      done="Account added"
      onSubmit={(body) => write('POST', 'accounts', { body })}
    >
      <AccountFields />
      <NewPassword label="Password" name="password" />
    </FormDialog>
  );
}

/** Changes an account's login or role. */
export function EditAccount({ account }: { account: Account }): ReactNode {
  return (
    <EditDialog
      noun="account"
      path={`accounts/${account.id}`}
      record={account}
      read={(values) => values as Partial<Account>}
      describe={({ login, role, disabled }) => ({
        Login: login,
        Role: role,
        Status: disabled ? 'disabled' : 'active',
      })}
    >
      {(base) => <AccountFields account={base} />}
    </EditDialog>
  );
}

/** Gives an account a new password. */
export function ResetPassword({ account }: { account: Account }): ReactNode {
  return (
    <FormDialog
      title="Reset password"
      action="Reset password"
      done="Password reset"
      onSubmit={(body) => write('POST', `accounts/${account.id}/password`, { body, seen: account })}
    >
      <p>
        <strong>{account.login}</strong> is signed out everywhere, and needs the new password from you.
      </p>
      <NewPassword label="New password" name="password" />
    </FormDialog>
  );
}

/** Asks before disabling an account. */
export function DisableAccount({ account }: { account: Account }): ReactNode {
  return (
    <FormDialog
      title={`Disable ${account.login}?`}
      action="Disable"
      done="Account disabled"
      danger
      onSubmit={() => write('POST', `accounts/${account.id}/disable`, { seen: account })}
    >
      <p>The account is signed out everywhere at once, and cannot sign in until it is enabled again.</p>
    </FormDialog>
  );
}

/** Asks before closing an account. */
export function CloseAccount({ account }: { account: Account }): ReactNode {
  return (
    <FormDialog
      title={`Close ${account.login}?`}
      action="Close for good"
      done="Account closed"
      danger
      onSubmit={() => write('DELETE', `accounts/${account.id}`, { seen: account })}
    >
      <p>
        The account is closed and its login becomes free. <strong>This cannot be undone.</strong>
      </p>
    </FormDialog>
  );
}
