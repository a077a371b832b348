import { createRoot } from 'react-dom/client';
import { Empty, restoreTheme } from '../shared';

restoreTheme();
createRoot(document.getElementById('app')!).render(
  <Empty title="Annals CRM" action={<a href="/api/docs">API reference</a>} />,
);
