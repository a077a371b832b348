import { Keyboard, Lock, Search } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, Outlet, useLocation, useNavigate, useNavigationType } from 'react-router';
import { Badge, Button, CrashGuard, ThemeButton } from '../../shared';
import { useOverview } from '../api/reading';
import icon from '../icon.svg';
import { GoTo } from './go-to';
import { stepRows, useKeys } from './keys';
import { SECTIONS } from './sections';
import { Shortcuts } from './shortcuts';

/** The navigation around every screen, and the keys that work on all of them. */
export function Shell(): ReactNode {
  const { title, readOnly } = useOverview();
  const { pathname } = useLocation();
  const navigate = useNavigate();
  const arrival = useNavigationType();
  const main = useRef<HTMLElement>(null);
  const [dialog, setDialog] = useState<'go' | 'keys'>();
  const close = (): void => setDialog(undefined);

  useKeys({
    ...Object.fromEntries(SECTIONS.map(({ key, to }) => [`g ${key}`, () => navigate(to)])),
    '/': () => setDialog('go'),
    '?': () => setDialog('keys'),
    f: () => main.current?.querySelector('input')?.focus(),
    j: () => stepRows(1),
    k: () => stepRows(-1),
  });

  const shownPath = useRef(pathname);
  useEffect(() => {
    if (shownPath.current === pathname) return;
    shownPath.current = pathname;
    if (String(arrival) !== 'POP') scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [pathname, arrival]);

  return (
    <>
      <button type="button" className="button skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <header className="top">
        <Link to="/events" className="brand">
          <img src={icon} alt="" />
          <span>{title}</span>
        </Link>
        <nav aria-label="Screens">
          {SECTIONS.map(({ name, to, icon: Icon, within }) => (
            <Link key={to} to={to} aria-current={within.test(pathname) ? 'page' : undefined}>
              <Icon aria-hidden />
              {name}
            </Link>
          ))}
        </nav>
        <div className="row top-tools">
          {readOnly && (
            <Badge tone="warning">
              <Lock aria-hidden /> Read-only
            </Badge>
          )}
          <button type="button" className="go" onClick={() => setDialog('go')}>
            <Search aria-hidden /> Go to <kbd aria-hidden>/</kbd>
          </button>
          <Button variant="quiet" small icon={Keyboard} aria-label="Keys" onClick={() => setDialog('keys')} />
          <ThemeButton />
        </div>
      </header>
      <main ref={main} tabIndex={-1} className="stack">
        <CrashGuard key={pathname}>
          <Outlet />
        </CrashGuard>
      </main>
      {dialog === 'go' && <GoTo onClose={close} />}
      {dialog === 'keys' && <Shortcuts onClose={close} />}
    </>
  );
}
