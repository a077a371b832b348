import type { Server } from 'node:http';
import { ServiceUnavailableException } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

const DRAIN_MS = 20_000;

/** Lets requests in until it is closed, and then waits for those that are under way. */
export class Intake {
  private readonly open = new Set<Response>();
  private closed = false;

  constructor(private readonly server: Server) {}

  readonly admit = (_request: Request, response: Response, next: NextFunction): void => {
    if (this.closed) {
      response.setHeader('Connection', 'close');
      return next(
        new ServiceUnavailableException({ code: 'shutting-down', message: 'The app is stopping.' }),
      );
    }
    this.open.add(response);
    response.once('close', () => this.open.delete(response));
    next();
  };

  async close(): Promise<void> {
    this.closed = true;
    for (const response of this.open) if (!response.headersSent) response.setHeader('Connection', 'close');

    // A socket that was opened ahead of need, as browsers do, would otherwise hold the server open.
    const deadline = Date.now() + DRAIN_MS;
    const sweep = setInterval(() => {
      if (this.open.size === 0 || Date.now() > deadline) this.server.closeAllConnections();
    }, 100);
    await new Promise((resolve) => this.server.close(resolve));
    clearInterval(sweep);
  }
}
