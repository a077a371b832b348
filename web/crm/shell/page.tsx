import { ChevronLeft, SearchX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../../shared';

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  back?: [to: string, text: string];
  badges?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** Names the browser's tab. */
export function useTitle(title: string): void {
  useEffect(() => void (document.title = `${title} · Annals CRM`), [title]);
}

/** The heading and the content of one screen. */
export function Page({ title, subtitle, back, badges, actions, children }: PageProps): ReactNode {
  useTitle(title);
  return (
    <div className="page stack">
      <header className="page-header">
        <div>
          {back && (
            <Link className="back" to={back[0]}>
              <ChevronLeft aria-hidden />
              {back[1]}
            </Link>
          )}
          <div className="row">
            <h1>{title}</h1>
            {badges}
          </div>
          {subtitle && <p className="muted">{subtitle}</p>}
        </div>
        <div className="row">{actions}</div>
      </header>
      {children}
    </div>
  );
}

/** For an address that leads nowhere, or nowhere that this account may go. */
export function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <div className="card">
        <Empty
          icon={SearchX}
          title="There is nothing at this address"
          action={
            <Link className="button" to="/">
              Go to the start
            </Link>
          }
        >
          The link may be wrong, or your account may not be allowed to see it.
        </Empty>
      </div>
    </Page>
  );
}
