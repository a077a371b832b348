import { QueryClientProvider } from '@tanstack/react-query';
import { Compass } from 'lucide-react';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
import { Empty, Loaded, restoreTheme, Toasts } from '../shared';
import { cache, OverviewContext, useRead } from './api/reading';
import { CommandPage } from './commands/command-page';
import { CommandsPage } from './commands/commands-page';
import { EventPage } from './events/event-page';
import { EventsPage } from './events/events-page';
import { AuditPage } from './operations/audit-page';
import { ProjectionsPage } from './operations/projections-page';
import { ScheduledPage } from './operations/scheduled-page';
import { SubscriptionsPage } from './operations/subscriptions-page';
import { Shell } from './shell/shell';
import { AggregatePage } from './streams/aggregate-page';
import { StreamPage } from './streams/stream-page';
import { StreamsPage } from './streams/streams-page';
import './styles/index.css';

function App(): ReactNode {
  return (
    <Loaded query={useRead('api/overview', {}, { every: 60_000 })}>
      {(overview) => (
        <OverviewContext value={overview}>
          <Routes>
            <Route element={<Shell />}>
              <Route index element={<Navigate to="/events" replace />} />
              <Route path="events" element={<EventsPage />} />
              <Route path="events/:id" element={<EventPage />} />
              <Route path="streams" element={<StreamsPage />} />
              <Route path="stream" element={<StreamPage />} />
              <Route path="aggregate" element={<AggregatePage />} />
              <Route path="commands" element={<CommandsPage />} />
              <Route path="commands/:id" element={<CommandPage />} />
              <Route path="projections" element={<ProjectionsPage />} />
              <Route path="subscriptions" element={<SubscriptionsPage />} />
              <Route path="scheduled" element={<ScheduledPage />} />
              <Route path="audit" element={<AuditPage />} />
              <Route path="*" element={<Empty icon={Compass} title="There is no such screen" />} />
            </Route>
          </Routes>
        </OverviewContext>
      )}
    </Loaded>
  );
}

restoreTheme();
// A crash that the guard catches is still reported as one.
createRoot(document.getElementById('app')!, { onCaughtError: (error) => reportError(error) }).render(
  <StrictMode>
    <QueryClientProvider client={cache}>
      <BrowserRouter basename={new URL(document.baseURI).pathname.replace(/\/$/, '')}>
        <App />
      </BrowserRouter>
      <Toasts />
    </QueryClientProvider>
  </StrictMode>,
);
