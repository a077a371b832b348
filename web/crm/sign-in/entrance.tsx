import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { TextField } from '../../shared';
import { write } from '../api/writing';
import { Form } from '../forms/form';
import icon from '../icon.svg';
import { useTitle } from '../shell/page';
import { signIn } from '../shell/session';
import { NewPassword } from './new-password';

const canSignUp = document.querySelector('meta[name=sign-up]')?.getAttribute('content') === 'open';

/** All that a visitor sees before signing in. The address stays, so a deep link leads on afterwards. */
export function Entrance(): ReactNode {
  const signingUp = useLocation().pathname === '/sign-up' && canSignUp;
  useTitle(signingUp ? 'Sign up' : 'Sign in');
  return (
    <main className="entrance">
      <img src={icon} alt="" />
      <h1>{signingUp ? 'Create your Annals account' : 'Sign in to Annals'}</h1>
      <p className="muted">Customers and deals, with their whole history.</p>
      <div className="card">{signingUp ? <SignUp /> : <SignIn />}</div>
      <p className="muted">
        {signingUp && (
          <>
            Have an account? <Link to="/">Sign in</Link>
          </>
        )}
        {!signingUp && canSignUp && (
          <>
            New here? <Link to="/sign-up">Create an account</Link>
          </>
        )}
        {!canSignUp && 'For an account or a new password, ask your admin.'}
      </p>
    </main>
  );
}

function SignIn(): ReactNode {
  return (
    <Form action="Sign in" onSubmit={({ login, password }) => signIn(login, password)}>
      <TextField
        label="Login"
        name="login"
        autoComplete="username"
        autoCapitalize="none"
        required
        autoFocus
      />
      <TextField label="Password" name="password" type="password" autoComplete="current-password" required />
    </Form>
  );
}

function SignUp(): ReactNode {
  return (
    <Form
      action="Create account"
      onSubmit={async (body) => {
        await write('POST', 'sign-up', { body });
        await signIn(body.login, body.password);
      }}
    >
      <TextField label="Name" name="name" autoComplete="name" required autoFocus />
      <TextField label="Email" name="email" inputMode="email" autoComplete="email" required />
      <TextField label="Login" name="login" autoComplete="username" autoCapitalize="none" required />
      <NewPassword label="Password" name="password" />
    </Form>
  );
}
