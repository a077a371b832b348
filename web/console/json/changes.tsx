import { useState, type ReactNode } from 'react';
import { count } from '../../shared';
import type { Change } from './difference';
import { Preview, Scalar } from './scalar';
import { isContainer } from './values';

const STEP = 100;

/** A difference, field by field. */
export function Changes({ changes }: { changes: Change[] }): ReactNode {
  const [shown, setShown] = useState(STEP);
  if (changes.length === 0)
    return <p className="card-body muted">This event changed nothing that shows here.</p>;
  return (
    <ul className="changes">
      {changes.slice(0, shown).map(({ path, before, after }) => (
        <li key={path}>
          <span className="json-key">{path.slice(-200)}</span>
          <div>
            {before !== undefined && (
              <del>
                <Side value={before} />
              </del>
            )}
            {after !== undefined && (
              <ins>
                <Side value={after} />
              </ins>
            )}
          </div>
        </li>
      ))}
      {changes.length > shown && (
        <li>
          <button type="button" className="more" onClick={() => setShown(shown + 5 * STEP)}>
            {count(changes.length - shown)} more
          </button>
        </li>
      )}
    </ul>
  );
}

function Side({ value }: { value: unknown }): ReactNode {
  return isContainer(value) && Object.keys(value).length > 0 ? (
    <Preview value={value} />
  ) : (
    <Scalar value={value} />
  );
}
