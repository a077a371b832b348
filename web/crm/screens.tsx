import {
  Activity,
  Building2,
  CalendarCheck,
  Funnel,
  House,
  KeyRound,
  ScrollText,
  SquareKanban,
  UserRound,
  Users,
  Workflow,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { Empty } from '../shared';
import { AccountsPage } from './accounts/accounts-page';
import { ProfilePage } from './accounts/profile-page';
import { ContactsPage } from './contacts/contacts-page';
import { CustomerPage } from './customers/customer-page';
import { CustomersPage } from './customers/customers-page';
import { DealPage } from './deals/deal-page';
import { DealsPage } from './deals/deals-page';
import { FollowUpsPage } from './follow-ups/follow-ups-page';
import { ActivityPage } from './history/activity-page';
import { ImportPage } from './import/import-page';
import { OverviewPage } from './overview/overview-page';
import { PipelinesPage } from './pipelines/pipelines-page';
import { ReportsPage } from './reports/reports-page';
import { CONSOLE, Onward, pageToReturnTo } from './shell/onward';
import { NotFound, Page } from './shell/page';
import { useMe } from './shell/session';
import { Shell, type Section } from './shell/shell';

const WORK: Section[] = [
  ['/', 'Overview', House],
  ['/customers', 'Customers', Building2],
  ['/contacts', 'Contacts', Users],
  ['/deals', 'Deals', SquareKanban],
  ['/follow-ups', 'Follow-ups', CalendarCheck],
  ['/reports', 'Reports', Funnel],
  ['/activity', 'Activity', Activity],
];
const PIPELINES: Section = ['/pipelines', 'Pipelines', Workflow];
const ACCOUNTS: Section = ['/accounts', 'Accounts', KeyRound];
const PROFILE: Section = ['/profile', 'Your account', UserRound];

/** The screens that the signed-in account's role has. The server decides what each may read. */
export function Screens(): ReactNode {
  const { role, customerId } = useMe();
  const next = pageToReturnTo();
  if (next && role === 'admin') return <Onward to={next} />;

  const home = customerId ? `/customers/${customerId}` : '/';
  const groups: Record<typeof role, Section[][]> = {
    admin: [WORK, [PIPELINES, ACCOUNTS, [CONSOLE, 'Event console', ScrollText]]],
    staff: [WORK, [PIPELINES]],
    client: [[[home, 'Your details', Building2], PROFILE]],
  };
  return (
    <Shell groups={groups[role]}>
      <Routes>
        {role === 'client' ? (
          <Route index element={customerId ? <Navigate to={home} replace /> : <Unconnected />} />
        ) : (
          <>
            <Route index element={<OverviewPage />} />
            <Route path="customers" element={<CustomersPage />} />
            <Route path="customers/import" element={<ImportPage />} />
            <Route path="contacts" element={<ContactsPage />} />
            <Route path="deals" element={<DealsPage />} />
            <Route path="deals/:id" element={<DealPage />} />
            <Route path="follow-ups" element={<FollowUpsPage />} />
            <Route path="reports" element={<ReportsPage />} />
            <Route path="activity" element={<ActivityPage />} />
            <Route path="pipelines" element={<PipelinesPage />} />
          </>
        )}
        {role === 'admin' && <Route path="accounts" element={<AccountsPage />} />}
        <Route path="customers/:id" element={<CustomerPage />} />
        <Route path="profile" element={<ProfilePage />} />
        <Route path="sign-up" element={<Navigate to="/" replace />} />
        <Route path="*" element={<NotFound />} />
      </Routes>
    </Shell>
  );
}

function Unconnected(): ReactNode {
  return (
    <Page title="Your details">
      <div className="card">
        <Empty title="Your account belongs to no customer yet">An admin can connect it to one.</Empty>
      </div>
    </Page>
  );
}
