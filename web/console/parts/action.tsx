import { useMutation } from '@tanstack/react-query';
import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Dialog, Notice, request, toast } from '../../shared';
import { cache, useOverview } from '../api/reading';
import type { Actions } from '../api/types';

interface ActionProps<Route extends keyof Actions> {
  route: Route;
  body: Actions[Route];
  verb: string;
  /** What follows the verb in the question. */
  object: string;
  done: string;
  icon: LucideIcon;
  /** For what cannot be undone. */
  danger?: boolean;
  /** What will happen. */
  children: ReactNode;
}

/** A button that asks before it changes anything. There is none in read-only mode. */
export function Action<Route extends keyof Actions>(props: ActionProps<Route>): ReactNode {
  // What was asked about is what is sent, even if the row changes under the open dialog.
  const [asked, ask] = useState<ActionProps<Route>>();
  if (useOverview().readOnly) return null;
  return (
    <>
      <Button small icon={props.icon} onClick={() => ask(props)}>
        {props.verb}
      </Button>
      {asked && <Confirmation {...asked} onClose={() => ask(undefined)} />}
    </>
  );
}

function Confirmation<Route extends keyof Actions>(
  props: ActionProps<Route> & { onClose: () => void },
): ReactNode {
  const { route, body, verb, object, done, danger, children, onClose } = props;
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => request('POST', route, { body, headers: { 'annals-console': '1' } }),
    onSuccess() {
      onClose();
      toast(done);
      void cache.invalidateQueries();
    },
  });
  return (
    <Dialog title={`${verb} ${object}?`} onClose={onClose}>
      <div className="stack">
        <p>{children}</p>
        <p className="muted">The log will record that you did this.</p>
        {error && <Notice tone="danger">{error.message}</Notice>}
        <div className="dialog-actions">
          <Button onClick={onClose}>Go back</Button>
          <Button variant={danger ? 'danger' : 'primary'} busy={isPending} onClick={() => mutate()}>
            {verb}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
