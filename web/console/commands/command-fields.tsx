import type { ReactNode } from 'react';
import { Notice } from '../../shared';
import type { CommandView } from '../api/types';
import { JsonView } from '../json/json-view';
import { withErased } from '../json/values';

/** What a logged command was given. */
export function CommandFields({ command: { data, erased, error } }: { command: CommandView }): ReactNode {
  return (
    <>
      {error && (
        <Notice tone="danger">
          This command cannot be decoded, so it is shown as stored. {error.message}
        </Notice>
      )}
      <JsonView label="the command's fields" value={withErased(data, erased)} />
    </>
  );
}
