import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface PageProps {
  title: string;
  parent?: [text: string, to: string];
  /** Shown beside the title. */
  aside?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A screen, with its heading and the tab's title. */
export function Page({ title, parent, aside, actions, children }: PageProps): ReactNode {
  return (
    <>
      <title>{`${title} · Annals console`}</title>
      <header className="page-head">
        {parent && (
          <span className="crumb">
            <Link to={parent[1]}>{parent[0]}</Link>
            <ChevronRight aria-hidden />
          </span>
        )}
        <h1>{title}</h1>
        {aside}
        <div className="row page-actions">{actions}</div>
      </header>
      {children}
    </>
  );
}
