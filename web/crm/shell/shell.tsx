import { LogOut, Menu, X, type LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, NavLink, useLocation, useNavigate } from 'react-router';
import { Button, ThemeButton } from '../../shared';
import { announce } from '../api/writing';
import { capitalized } from '../format/words';
import icon from '../icon.svg';
import { Avatar } from '../parts/avatar';
import { CONSOLE } from './onward';
import { signOut, useMe } from './session';

/** An entry of the navigation. */
export type Section = [to: string, text: string, icon: LucideIcon];

/** The navigation and the account around every screen. */
export function Shell({ groups, children }: { groups: Section[][]; children: ReactNode }): ReactNode {
  const me = useMe();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const [isOpen, setOpen] = useState(false);
  const main = useRef<HTMLElement>(null);

  // As after a page load, reading and tabbing start again from the top of the new screen.
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [pathname]);

  return (
    <div className="shell">
      <button type="button" className="button skip" onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <header className="sidebar" data-open={isOpen}>
        <div className="sidebar-top">
          <Link to="/" className="brand">
            <img src={icon} alt="" />
            Annals
          </Link>
          <Button
            variant="quiet"
            icon={isOpen ? X : Menu}
            aria-label="Menu"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        </div>
        <nav aria-label="Main" onClick={() => setOpen(false)}>
          {groups.map((sections, group) => (
            <div key={group}>
              {sections.map(([to, text, Icon]) => (
                <NavLink key={to} to={to} reloadDocument={to === CONSOLE}>
                  <Icon aria-hidden />
                  {text}
                </NavLink>
              ))}
            </div>
          ))}
        </nav>
        <div className="sidebar-account">
          <Link to="/profile" title="Your account" onClick={() => setOpen(false)}>
            <Avatar name={me.login} />
            <span className="grow">
              <strong>{me.login}</strong>
              <span className="muted small">{capitalized(me.role)}</span>
            </span>
          </Link>
          <ThemeButton />
          <Button
            variant="quiet"
            small
            icon={LogOut}
            aria-label="Sign out"
            onClick={() =>
              announce(
                signOut().then(() => navigate('/')),
                'Signed out',
              )
            }
          />
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}
