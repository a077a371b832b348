import type { ReactNode } from 'react';
import { Dialog } from '../../shared';
import { SECTIONS } from './sections';

const KEYS = [
  ['/', 'Go to an id, a name or a value'],
  ['f', 'Filter the list'],
  ['j k', 'Next and previous row; Enter opens it'],
  ['x', "Unfold the row's data"],
  ['l', 'Live tail on and off'],
  ['[ ]', 'Previous and next version of a stream'],
  ...SECTIONS.map(({ key, name }) => [`g ${key}`, name]),
];

/** Lists what the keys do. */
export function Shortcuts({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="shortcuts">
        {KEYS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
