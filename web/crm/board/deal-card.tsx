import { GripVertical } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Button } from '../../shared';
import type { Deal, Stage } from '../api/resources';
import { LoseDeal, winDeal } from '../deals/deal-forms';
import { CloseDate } from '../deals/deal-state';
import { money } from '../format/money';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Avatar } from '../parts/avatar';
import { Menu, type MenuItem } from '../parts/menu';
import type { Carrying } from './carrying';

/** A deal on the board. It moves by dragging, by keys on its handle, or through its menu. */
export function DealCard({
  deal,
  stages,
  carrying,
}: {
  deal: Deal;
  stages: Stage[];
  carrying: Carrying;
}): ReactNode {
  const open = useDialog();
  const { held, followed, hold, move, onKeyDown } = carrying;
  const title = deal.title ?? ERASED;
  const isHeld = held?.deal.id === deal.id;

  // In another column the card is a new element, and the old one took the focus with it.
  const handle = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (followed === deal.id && document.activeElement === document.body) handle.current?.focus();
  }, [followed, deal.id]);

  return (
    <li
      className="deal"
      draggable
      data-held={isHeld}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('text/plain', title);
        dataTransfer.effectAllowed = 'move';
        hold(deal);
      }}
      onDragEnd={() => hold(undefined)}
    >
      <div className="deal-top">
        <Link className="title grow" to={`/deals/${deal.id}`} draggable={false}>
          {title}
        </Link>
        <Button
          ref={handle}
          className="button quiet small icon-only handle"
          icon={GripVertical}
          aria-label={`Move ${title}`}
          aria-pressed={isHeld}
          aria-describedby="board-help"
          onKeyDown={(event) => onKeyDown(deal, event)}
          onBlur={() => isHeld && held.over && hold(undefined)}
        />
        <Menu
          label={`Actions for ${title}`}
          items={[
            ...stages.map(
              ({ id, name }): MenuItem => id !== deal.stageId && [`Move to ${name}`, () => move(deal, id)],
            ),
            ['Mark as won', () => winDeal(deal)],
            ['Mark as lost', () => open(<LoseDeal deal={deal} />), 'danger'],
          ]}
        />
      </div>
      <p className="deal-customer">
        <Avatar name={deal.customerName} />
        {deal.customerName ?? ERASED}
      </p>
      <p className="deal-terms">
        <span className="amount">{money(deal)}</span>
        {deal.expectedCloseDate && <CloseDate deal={deal} />}
      </p>
    </li>
  );
}
