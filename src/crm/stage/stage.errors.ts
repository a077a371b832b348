import { DomainError } from '../../event-sourcing/index.js';

/** A stage that holds open deals was to be removed. */
export class StageNotEmptyError extends DomainError {
  constructor(id: string, deals: number) {
    super(
      'stage-not-empty',
      `The stage ${id} holds ${deals} open ${deals === 1 ? 'deal' : 'deals'}. Move or close them first.`,
    );
  }
}
