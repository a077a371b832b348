import { useId, type ReactNode } from 'react';

/** What a colour means. The class `tone-<name>` sets `--tone` and `--tone-soft`. */
export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'info';

interface SurfaceProps {
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled part of a page. Content that needs padding goes in a `.card-body`. */
export function Card({ title, actions, children }: SurfaceProps & { title: string }): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

/** A word or two about a thing's state. */
export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

/** A message that stays in the page. */
export function Notice({ tone = 'info', actions, children }: SurfaceProps & { tone?: Tone }): ReactNode {
  return (
    <div
      className={`notice tone-${tone}`}
      role={tone === 'danger' || tone === 'warning' ? 'alert' : 'status'}
    >
      <div>{children}</div>
      {actions}
    </div>
  );
}
