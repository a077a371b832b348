import { useId, type ReactNode } from 'react';
import { Facts } from '../parts/facts';

interface UnitProps {
  name: ReactNode;
  marks?: ReactNode;
  facts: Record<string, ReactNode>;
  actions: ReactNode;
  children: ReactNode;
}

/** Something that runs, on one line, with whatever needs attention below it. */
export function Unit({ name, marks, facts, actions, children }: UnitProps): ReactNode {
  const id = useId();
  return (
    <section className="unit" aria-labelledby={id}>
      <header>
        <div className="row">
          <h2 id={id}>{name}</h2>
          {marks}
        </div>
        <Facts of={facts} />
        <div className="row unit-actions">{actions}</div>
      </header>
      {children}
    </section>
  );
}
