import { createHash } from 'node:crypto';

/** Numbers that depend only on the seed and the purpose. */
export class Random {
  #drawn = 0;

  constructor(seed, purpose) {
    this.prefix = `${seed} ${purpose} `;
  }

  below(bound) {
    return createHash('sha256').update(`${this.prefix}${this.#drawn++}`).digest().readUInt32BE() % bound;
  }

  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}
