import { Ellipsis } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import { Button } from '../../shared';

const ITEM_HEIGHT = 36;

/** An action of a menu. `false` leaves it out. */
export type MenuItem = false | [text: string, run: () => void, tone?: 'danger'];

/** A button that shows further actions. As a popover it closes on Escape, and no table or column clips it. */
export function Menu({
  label,
  items,
  framed,
}: {
  label: string;
  items: MenuItem[];
  framed?: boolean;
}): ReactNode {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  const actions = items.filter((item) => item !== false);

  function place(button: HTMLElement): void {
    const { top, bottom, right } = button.getBoundingClientRect();
    const height = actions.length * ITEM_HEIGHT + 16;
    const y = bottom + height < innerHeight ? bottom + 4 : Math.max(4, top - height);
    Object.assign(popover.current!.style, {
      top: `${y + scrollY}px`,
      left: `max(0.5rem, ${right}px - 13rem)`,
    });
  }

  if (actions.length === 0) return null;
  return (
    <>
      <Button
        variant={framed ? 'plain' : 'quiet'}
        small={!framed}
        icon={Ellipsis}
        aria-label={label}
        popoverTarget={id}
        onClick={({ currentTarget }) => place(currentTarget)}
      />
      <div ref={popover} id={id} className="menu" popover="auto">
        {actions.map(([text, run, tone], at) => (
          <button
            key={at}
            type="button"
            className={tone}
            onClick={() => {
              popover.current!.hidePopover();
              run();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </>
  );
}
