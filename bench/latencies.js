/** How long calls took, by kind. */
export class Latencies {
  #byKind = {};

  async time(kind, call) {
    const start = performance.now();
    const answer = await call();
    this.add(kind, performance.now() - start);
    return answer;
  }

  add(kind, milliseconds) {
    (this.#byKind[kind] ??= []).push(milliseconds);
  }

  /** In milliseconds, by nearest rank, for each kind: `{ 'read.p99': 3.2 }`. */
  percentiles(...ranks) {
    return Object.fromEntries(
      Object.entries(this.#byKind).flatMap(([kind, times]) => {
        const sorted = times.toSorted((a, b) => a - b);
        return ranks.map((rank) => [`${kind}.p${rank}`, sorted[Math.ceil((sorted.length * rank) / 100) - 1]]);
      }),
    );
  }
}
