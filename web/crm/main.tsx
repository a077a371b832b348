import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { CrashGuard, Loaded, restoreTheme, Toasts } from '../shared';
import { cache, ME } from './api/reading';
import { DialogHost } from './forms/dialogs';
import { Screens } from './screens';
import { fetchMe, Me } from './shell/session';
import { Entrance } from './sign-in/entrance';
import './styles/index.css';

function App(): ReactNode {
  const account = useQuery({ queryKey: [ME], queryFn: fetchMe });
  return (
    <Loaded query={account}>
      {(me) =>
        me ? (
          <Me key={me.id} value={me}>
            <DialogHost>
              <Screens />
            </DialogHost>
          </Me>
        ) : (
          <Entrance />
        )
      }
    </Loaded>
  );
}

restoreTheme();
// A crash that the guard catches is still reported as one.
createRoot(document.getElementById('app')!, { onCaughtError: (error) => reportError(error) }).render(
  <StrictMode>
    <CrashGuard>
      <QueryClientProvider client={cache}>
        <BrowserRouter>
          <App />
        </BrowserRouter>
        <Toasts />
      </QueryClientProvider>
    </CrashGuard>
  </StrictMode>,
);
