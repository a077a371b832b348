import { Logger } from '@nestjs/common';
import type { CommandMiddleware, EventEnvelope, EventSourcingOptions } from 'nestjs-annals';

export const logger = new Logger('Bank');

// #region middleware
const logged: CommandMiddleware = async (command, next) => {
  const result = await next();
  logger.log(`${command.constructor.name} succeeded`);
  return result;
};

export const middlewareOptions: EventSourcingOptions = { middleware: [logged] }; // outermost first
// #endregion

export const screens: EventEnvelope[] = [];

// #region publishers
export const publisherOptions: EventSourcingOptions = {
  publishers: [
    { name: 'log', publish: ({ type }) => logger.log(type) }, // gets all events
    {
      name: 'screens',
      filter: ({ type }) => type === 'bank.MoneyDeposited',
      publish: (envelope) => screens.push(envelope),
    },
  ],
};
// #endregion

// #region request-metadata
export const metadataOptions: EventSourcingOptions = {
  requestMetadata: (request, standard) => ({ ...standard, branch: request.headers['x-branch'] }),
};
// #endregion
