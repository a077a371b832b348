import type { ReactNode } from 'react';

/** Named values. One without a value is left out. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.keys(of)
        .filter((name) => Boolean(of[name]) || of[name] === 0)
        .map((name) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{of[name]}</dd>
          </div>
        ))}
    </dl>
  );
}
