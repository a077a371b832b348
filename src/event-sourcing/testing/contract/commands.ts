import { WriteConflictError } from '../../store/store-errors.js';
import { assertRefused, assertSame, type Cases } from './contract-case.js';
import { ALL, answer, command, NOTHING, time } from './samples.js';

export const commands: Cases = {
  async 'lists commands by falling id, with filters and in pages'(store) {
    const [first, second, third] = [command(), command({ name: 'Other' }), command()];
    await store.write({ ...NOTHING, commands: [third, first] });
    await store.write({ ...NOTHING, commands: [second] });
    assertSame('all commands', await store.commands(ALL), [third, second, first]);
    assertSame('the first page', await store.commands({ limit: 2 }), [third, second]);
    assertSame('the next page', await store.commands({ limit: 2, beforeId: second.id }), [first]);
    assertSame('the command with an id', await store.commands({ ...ALL, id: second.id }), [second]);
    assertSame('the commands with a name', await store.commands({ limit: 2, name: 'Sample' }), [
      third,
      first,
    ]);
  },

  async 'keeps the first answer under a key'(store) {
    const first = answer('key', { data: { value: 1 } });
    await store.write({ ...NOTHING, answer: first });
    await assertRefused(store.write({ ...NOTHING, answer: answer('key') }), WriteConflictError);
    assertSame('the answer', await store.answer('key'), first);
    assertSame('an unused key', await store.answer('KEY'), undefined);
  },

  async 'forgets the answers from before a time, and frees their keys'(store) {
    const recent = answer('recent', { recordedAt: time(1) });
    for (const one of [answer('old'), recent]) await store.write({ ...NOTHING, answer: one });
    await store.forgetAnswers(time(1));
    assertSame(
      'the answers left',
      [await store.answer('old'), await store.answer('recent')],
      [undefined, recent],
    );
    await store.write({ ...NOTHING, answer: answer('old') });
  },
};
