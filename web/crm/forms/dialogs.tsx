import { createContext, use, useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';

const Opener = createContext<(dialog: ReactNode) => void>(() => {});

/** Returns the way to show a dialog, or with null to close it. A dialog keeps the props it was opened with. */
export function useDialog(): (dialog: ReactNode) => void {
  return use(Opener);
}

/** Holds the open dialog outside the page, so that it outlives the row that opened it. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const { pathname } = useLocation();
  const [dialog, open] = useState<ReactNode>();
  const [path, setPath] = useState(pathname);
  if (path !== pathname) {
    setPath(pathname);
    open(null);
  }
  return (
    <Opener value={open}>
      {children}
      {dialog}
    </Opener>
  );
}
