import { currentScope, inScope, ROOT_SCOPE } from '../scope.js';

/** Lets reads that start together share one query. */
export class Gathering<Request, Result> {
  private current?: { requests: Request[]; results: Promise<Result[]> };

  constructor(private readonly read: (requests: Request[]) => Promise<Result[]>) {}

  async fetch(requests: Request[]): Promise<Result[]> {
    // A unit of work that holds a connection must not wait for another.
    const { unit } = currentScope();
    if (unit?.connected) {
      await unit.open();
      return this.read(requests);
    }
    const current = (this.current ??= this.gather());
    const first = current.requests.length;
    for (const request of requests) current.requests.push(request);
    return (await current.results).slice(first, first + requests.length);
  }

  private gather(): { requests: Request[]; results: Promise<Result[]> } {
    const requests: Request[] = [];
    const results = inScope(ROOT_SCOPE, async () => {
      await new Promise(setImmediate);
      this.current = undefined;
      return this.read(requests);
    });
    return { requests, results };
  }
}
