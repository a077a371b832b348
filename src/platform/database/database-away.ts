import { causesOf } from '../logging/causes.js';

// Connection faults, a server that is stopping or starting, and one with no connection to spare.
const SQL_STATES = /^(08(?!P01)...|57P0[1235]|53300)$/;
const SOCKET_CODES =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;
// pg and TypeORM give these no code.
const MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error|Cannot use a pool after calling end|Driver not Connected|Query runner already released|Database connection provided by a query runner was already released)/;

/** Whether an error means that PostgreSQL cannot be reached now, so that trying again later may work. */
export function isDatabaseAway(error: unknown): boolean {
  return causesOf(error).some(
    ({ code = '', message }) => SQL_STATES.test(code) || SOCKET_CODES.test(code) || MESSAGES.test(message),
  );
}
