import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useResource } from '../api/reading';
import type { Customer } from '../api/resources';
import { ERASED } from '../format/words';
import { Avatar } from './avatar';

/** Someone in a list: an avatar, and whatever names them. */
export function Named({ name, children }: { name: string | null; children: ReactNode }): ReactNode {
  return (
    <div className="named">
      <Avatar name={name} />
      <div className="grow">{children}</div>
    </div>
  );
}

/** A link to a customer. If the name is not given, it is looked up. */
export function CustomerLink({ id, name }: { id: string; name?: string | null }): ReactNode {
  const { data } = useResource<Customer>(name === undefined ? `customers/${id}` : undefined);
  const known = name === undefined ? data?.name : name;
  return <Link to={`/customers/${id}`}>{known === undefined ? 'Customer' : (known ?? ERASED)}</Link>;
}

/** A link that starts a mail. The address is encoded, so that it cannot add a subject or recipients. */
export function Email({ address }: { address: string | null }): ReactNode {
  return address ? (
    <a href={`mailto:${encodeURIComponent(address).replace('%40', '@')}`}>{address}</a>
  ) : (
    <None />
  );
}

/** A link that starts a call. */
export function Phone({ number }: { number: string | null }): ReactNode {
  return number ? <a href={`tel:${number.replace(/[^\d+]/g, '')}`}>{number}</a> : <None />;
}

/** Marks a value that was not given. */
export function None(): ReactNode {
  return <span className="muted">—</span>;
}

/** Labelled values. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
