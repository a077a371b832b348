// Emmett's consumer with a reactor. It polls, and slows down to once a second while its batches are not full.
// So it gets batches of one, and 10 ms between polls instead of its default of 50.
import * as command from '../command/emmett.js';

export async function open(context, onDeposit) {
  const side = await command.open(context);
  if (!onDeposit) return side;
  const consumer = side.store.consumer({ pulling: { batchSize: 1, pullingFrequencyInMs: 10 } });
  consumer.reactor({
    processorId: 'listener',
    eachMessage({ data }) {
      onDeposit(data.amount);
    },
  });
  void consumer.start();
  return { ...side, close: () => consumer.stop().then(side.close) };
}
