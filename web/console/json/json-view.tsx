import { ChevronRight, FoldVertical, ListFilter, UnfoldVertical } from 'lucide-react';
import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, count } from '../../shared';
import { Copy } from '../parts/copy';
import { Brief, Scalar } from './scalar';
import { isContainer, pathTo, unfolded, withheld, type Container } from './values';

const MEMBERS = 100;
const LINES = { folded: 0, first: 150, all: 1500 };

interface JsonViewProps {
  label: string;
  value: unknown;
  /** Paths to highlight. */
  marked?: Set<string>;
  /** Where to find others with a field's value. */
  findBy?: (path: string, value: unknown) => string | undefined;
}

const View = createContext<Pick<JsonViewProps, 'marked' | 'findBy'> & { open: Set<string> }>({
  open: new Set(),
});

/** JSON that folds. Only what is unfolded is rendered, so size and depth cost nothing until they are asked for. */
export function JsonView({ label, value, marked, findBy }: JsonViewProps): ReactNode {
  const [{ lines, round }, setFolding] = useState({ lines: LINES.first, round: 0 });
  const open = useMemo(() => unfolded(value, lines, MEMBERS), [value, lines]);
  const fold = (to: number) => () => setFolding({ lines: to, round: round + 1 });
  return (
    <div className="json" role="group" aria-label={label}>
      <div className="json-tools">
        {isContainer(value) && Object.values(value).some(isContainer) && (
          <>
            <Button
              variant="quiet"
              small
              icon={UnfoldVertical}
              aria-label="Unfold"
              onClick={fold(LINES.all)}
            />
            <Button
              variant="quiet"
              small
              icon={FoldVertical}
              aria-label="Fold"
              onClick={fold(LINES.folded)}
            />
          </>
        )}
        <Copy what={label} text={() => JSON.stringify(value, null, 2)} />
      </div>
      <View key={round} value={{ open, marked, findBy }}>
        {isContainer(value) && Object.keys(value).length > 0 ? (
          <Members of={value} path="" />
        ) : (
          <p className="json-line">
            <Scalar value={value} />
          </p>
        )}
      </View>
    </div>
  );
}

function Members({ of, path }: { of: Container; path: string }): ReactNode {
  const [shown, setShown] = useState(MEMBERS);
  const keys = useMemo(() => Object.keys(of), [of]);
  return (
    <ul>
      {keys.slice(0, shown).map((key) => (
        <Member key={key} name={key} value={of[key]} path={pathTo(path, key, Array.isArray(of))} />
      ))}
      {keys.length > shown && (
        <li className="json-line">
          <button type="button" className="more" onClick={() => setShown(shown + 5 * MEMBERS)}>
            {count(keys.length - shown)} more
          </button>
        </li>
      )}
    </ul>
  );
}

function Member({ name, value, path }: { name: string; value: unknown; path: string }): ReactNode {
  const { open, marked, findBy } = use(View);
  const [chosen, choose] = useState<boolean>();
  const folds = useMemo(() => isContainer(value) && Object.keys(value).length > 0, [value]);
  const isOpen = folds && (chosen ?? open.has(path));
  const key = <bdi className="json-key">{name.slice(0, 200)}</bdi>;
  const others = !isContainer(value) && !withheld(value) && findBy?.(path, value);
  return (
    <li>
      <div className={marked?.has(path) ? 'json-line marked' : 'json-line'}>
        {folds ? (
          <button type="button" className="json-fold" aria-expanded={isOpen} onClick={() => choose(!isOpen)}>
            <ChevronRight aria-hidden />
            {key}: <Brief value={value} />
          </button>
        ) : (
          <>
            {key}: <Scalar value={value} />
          </>
        )}
        <span className="json-actions">
          {!withheld(value) && (
            <Copy
              what={path.slice(-80)}
              text={() => (typeof value === 'string' ? value : JSON.stringify(value, null, 2))}
            />
          )}
          {others && (
            <Link
              className="button quiet small icon-only"
              to={others}
              title="Find events with this value"
              aria-label={`Find events with this ${path}`}
            >
              <ListFilter aria-hidden />
            </Link>
          )}
        </span>
      </div>
      {isOpen && <Members of={value as Container} path={path} />}
    </li>
  );
}
