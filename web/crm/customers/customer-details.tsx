import { History } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button, Card, Loaded, Notice, RequestError } from '../../shared';
import { useResource } from '../api/reading';
import type { Customer } from '../api/resources';
import { day, today } from '../format/time';
import { ERASED } from '../format/words';
import { Email, Facts } from '../parts/named';
import { useParam } from '../shell/url-state';

/** The day that the address asks to look back to, and its last moment in the reader's zone. */
export function useAsOf(): { date: string; until?: string; setDate: (date: string) => void } {
  const [date, setDate] = useParam('asOf');
  const end = new Date(`${date}T23:59:59.999`);
  // A year that is still being typed starts with zeros.
  const isDate = /^[1-9]\d{3}-\d\d-\d\d$/.test(date) && !Number.isNaN(end.getTime());
  return { date, until: isDate ? end.toISOString() : undefined, setDate };
}

/** A customer's own fields: now, or as they were on a chosen day. */
export function CustomerDetails({ customer }: { customer: Customer }): ReactNode {
  const { date, until, setDate } = useAsOf();
  const past = useResource<Customer>(until && `customers/${customer.id}`, { asOf: until });
  const isTooEarly = past.error instanceof RequestError && past.error.status === 404;

  // The address follows a moment later, and writing it back would undo what is being typed.
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (document.activeElement !== input.current) input.current!.value = date;
  }, [date]);

  return (
    <Card
      title="Details"
      actions={
        <label className="row muted small">
          <History aria-hidden />
          As it was on
          <input
            ref={input}
            className="input"
            type="date"
            max={today()}
            onChange={({ target }) => setDate(target.value)}
          />
        </label>
      }
    >
      <div className="card-body stack">
        {until && (
          <Notice
            actions={
              <Button small onClick={() => setDate('')}>
                Back to now
              </Button>
            }
          >
            {isTooEarly
              ? `This customer had not been registered by ${day(date)}.`
              : `This is the customer at the end of ${day(date)}.`}
          </Notice>
        )}
        {until ? !isTooEarly && <Loaded query={past}>{facts}</Loaded> : facts(customer)}
      </div>
    </Card>
  );
}

function facts({ name, email, vip, archived }: Customer): ReactNode {
  const status = (archived ? 'Archived' : 'Active') + (vip ? ', VIP' : '');
  return <Facts facts={{ Name: name ?? ERASED, Email: <Email address={email} />, Status: status }} />;
}
