import { ServiceUnavailableException } from '@nestjs/common';
import type { RequestHandler } from 'express';
import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';

const WAITERS_PER_CONNECTION = 100;

/** Turns requests away while the queue for the pool is full. Slow senders are not in it, so they cannot fill it. */
export function shedLoad(dataSource: DataSource): RequestHandler {
  const { master: pool } = dataSource.driver as unknown as { master: Pool };
  return (_request, _response, next) => {
    if (pool.waitingCount < pool.options.max * WAITERS_PER_CONNECTION) return next();
    const message = 'Too many requests are waiting for the database. Try again shortly.';
    next(new ServiceUnavailableException({ code: 'overloaded', message }));
  };
}
