import { useMemo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Card, Notice } from '../../shared';
import type { JsonObject, StateView } from '../api/types';
import { WholePayload } from '../events/event-table';
import { Payload } from '../events/payload';
import { Changes } from '../json/changes';
import { difference } from '../json/difference';
import { JsonView } from '../json/json-view';
import { withErased } from '../json/values';
import { Name } from '../parts/names';
import { paths } from '../shell/paths';

interface StepProps {
  step: StateView;
  before: JsonObject;
  /** The fields that are erased in the stream's events. */
  erased: string[];
}

/** One version of an aggregate: the event, the difference that it made, and the state after it. */
export function Step({ step: { state, event, version }, before, erased }: StepProps): ReactNode {
  const fields = [...new Set(erased)].join();
  const { after, changes } = useMemo(() => {
    const shown = (of: JsonObject): object => withErased(of, fields.split(','));
    return { after: shown(state), changes: difference(shown(before), shown(state)) };
  }, [state, before, fields]);
  const link = (
    <Link to={paths.event(event.position)}>
      <Name>{event.type}</Name>
    </Link>
  );
  return (
    <div className="stack">
      {fields && (
        <Notice tone="warning">
          Personal data in this stream has been erased. What came from it is missing in every version.
        </Notice>
      )}
      <div className="columns">
        <div className="stack">
          <Card title="Difference">
            <Changes key={version} changes={changes} />
          </Card>
          <Card title="Event" actions={link}>
            {event.abridged ? <WholePayload id={event.id} /> : <Payload event={event} />}
          </Card>
        </div>
        <Card title={`State at version ${version}`}>
          <JsonView
            label="the state"
            value={after}
            marked={new Set(changes.filter((change) => change.after !== undefined).map(({ path }) => path))}
          />
        </Card>
      </div>
    </div>
  );
}
