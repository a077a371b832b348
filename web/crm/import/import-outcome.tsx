import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, Card, plural, Table } from '../../shared';
import type { ImportReport } from '../api/resources';
import { Facts } from '../parts/named';

const AT_A_TIME = 200;

/** What an import added, and each line that it skipped, with the reason. */
export function ImportOutcome({
  report: { created, skipped, encoding, ignoredColumns },
}: {
  report: ImportReport;
}): ReactNode {
  const [shown, setShown] = useState(AT_A_TIME);
  return (
    <Card
      title="Report"
      actions={
        <Link className="button small" to="/customers?sort=-createdAt">
          See the customers
        </Link>
      }
    >
      <div className="card-body">
        <Facts
          facts={{
            Added: plural(created, 'customer'),
            Skipped: plural(skipped.length, 'line'),
            'Read as': encoding.toUpperCase(),
            ...(ignoredColumns.length > 0 && { 'Columns left out': ignoredColumns.join(', ') }),
          }}
        />
      </div>
      {skipped.length > 0 && (
        <Table
          label="Skipped lines"
          rows={skipped.slice(0, shown)}
          rowKey={(_, at) => at}
          columns={[
            { title: 'Line', cell: ({ line }) => line },
            { title: 'Why it was skipped', cell: ({ reason }) => reason },
          ]}
        />
      )}
      {skipped.length > shown && (
        <div className="more">
          <Button small onClick={() => setShown(shown + AT_A_TIME)}>
            Show more
          </Button>
        </div>
      )}
    </Card>
  );
}
