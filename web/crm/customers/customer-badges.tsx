import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../shared';
import type { Customer } from '../api/resources';

/** Marks a customer that is a VIP, archived or erased. */
export function CustomerBadges({ customer: { name, vip, archived } }: { customer: Customer }): ReactNode {
  return (
    <>
      {vip && (
        <Badge tone="warning">
          <Star aria-hidden />
          VIP
        </Badge>
      )}
      {name === null ? <Badge tone="danger">Erased</Badge> : archived && <Badge>Archived</Badge>}
    </>
  );
}
