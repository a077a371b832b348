import { useState, type KeyboardEvent } from 'react';
import { toast } from '../../shared';
import type { Deal, Stage } from '../api/resources';
import { explain, write } from '../api/writing';

/** The moving of deals between stages, by pointer or by keyboard. */
export interface Carrying {
  /** The deal that has been picked up, and the stage that it is over. */
  held?: { deal: Deal; over?: string };
  /** The deal that was last moved by keyboard, which takes the focus along. */
  followed?: string;
  /** What a screen reader is told. */
  said: string;
  /** Where a deal is shown: ahead of the server while its move is being saved. */
  stageOf: (deal: Deal) => string;
  hold: (deal: Deal | undefined, over?: string) => void;
  move: (deal: Deal, stageId: string) => void;
  onKeyDown: (deal: Deal, event: KeyboardEvent) => void;
}

/** Only putting a deal down is saved, so the stages that it passes over stay out of its history. */
export function useCarrying(stages: Stage[]): Carrying {
  const [held, setHeld] = useState<Carrying['held']>();
  const [saving, setSaving] = useState<Record<string, string | undefined>>({});
  const [followed, setFollowed] = useState<string>();
  const [said, say] = useState('');

  function hold(deal: Deal | undefined, over?: string): void {
    setHeld(deal && { deal, over });
  }

  function move(deal: Deal, stageId: string): void {
    hold(undefined);
    if (stageId === deal.stageId || saving[deal.id]) return;
    setSaving((others) => ({ ...others, [deal.id]: stageId }));
    void write('POST', `deals/${deal.id}/move`, { body: { stageId }, seen: deal })
      .then(
        () => toast(`Moved to ${stages.find(({ id }) => id === stageId)?.name}`),
        (error: unknown) => toast(explain(error), 'danger'),
      )
      .finally(() => setSaving((others) => ({ ...others, [deal.id]: undefined })));
  }

  function onKeyDown(deal: Deal, event: KeyboardEvent): void {
    const at = stages.findIndex(({ id }) => id === (held?.over ?? deal.stageId));
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step) {
      const over = stages[at + step] ?? stages[at];
      hold(deal, over.id);
      say(`Over ${over.name}. Enter puts it down, Escape cancels.`);
    } else if (event.key === 'Escape') {
      hold(undefined);
      say('Not moved.');
    } else if (event.key !== 'Enter' && event.key !== ' ') {
      return;
    } else if (held) {
      setFollowed(deal.id);
      move(held.deal, stages[at].id);
    } else {
      hold(deal, deal.stageId);
      say('Picked up. The left and right arrows choose a stage.');
    }
    event.preventDefault();
  }

  return { held, followed, said, stageOf: (deal) => saving[deal.id] ?? deal.stageId, hold, move, onKeyDown };
}
