import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Card } from '../../shared';
import { usePages } from '../api/reading';
import type { Contact } from '../api/resources';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Listing } from '../parts/listing';
import { Email, Named, Phone } from '../parts/named';
import { ContactMenu, NewContact } from './contact-forms';

/** The people who work for one customer. */
export function ContactsCard({ customerId, canEdit }: { customerId: string; canEdit: boolean }): ReactNode {
  const open = useDialog();
  const contacts = usePages<Contact>('contacts', { customerId, limit: 10 });
  return (
    <Card
      title="Contacts"
      actions={
        canEdit && (
          <Button small icon={Plus} onClick={() => open(<NewContact customerId={customerId} />)}>
            New contact
          </Button>
        )
      }
    >
      <Listing pages={contacts} empty="No contacts yet.">
        {(items) => (
          <ul className="items">
            {items.map((contact) => (
              <li key={contact.id}>
                <ContactLine contact={contact} />
                {canEdit && <ContactMenu contact={contact} />}
              </li>
            ))}
          </ul>
        )}
      </Listing>
    </Card>
  );
}

/** A contact with the ways to reach them. */
export function ContactLine({ contact: { name, email, phone } }: { contact: Contact }): ReactNode {
  return (
    <Named name={name}>
      <strong>{name ?? ERASED}</strong>
      <p className="byline">
        {email && <Email address={email} />}
        {phone && <Phone number={phone} />}
      </p>
    </Named>
  );
}
