import { applyDecorators, Injectable, SetMetadata, UseGuards } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { Clock } from '../../event-sourcing/index.js';
import { OpenApi } from '../../platform/api/index.js';
import { countAttempt, type Allowance } from '../session/count-attempt.js';
import { TooManyAttemptsError } from '../session/sign-in.errors.js';
import { keyOfAddress } from '../session/throttle-keys.js';
import type { Reply, Request } from './exchange.js';

const LIMIT_KEY = 'annals:limit';

@Injectable()
class AddressLimitGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const [name, allowance] = this.reflector.get<[string, Allowance]>(LIMIT_KEY, context.getHandler());
    const http = context.switchToHttp();
    const key = `${name} ${keyOfAddress(http.getRequest<Request>().ip)}`;
    const counted = await countAttempt(this.dataSource, key, allowance, this.clock.now());
    if (!('retryAfterSeconds' in counted)) return true;
    http.getResponse<Reply>().header('Retry-After', `${counted.retryAfterSeconds}`);
    throw new TooManyAttemptsError(counted.retryAfterSeconds, 'requests from this address');
  }
}

/** Limits how often one address may call a route, on all nodes together. Routes of one name share the count. */
export function LimitedPerAddress(name: string, allowance: Allowance): MethodDecorator {
  if (![allowance.times, allowance.minutes].every((value) => Number.isInteger(value) && value >= 1))
    throw new Error(`times and minutes of the limit "${name}" must be whole numbers from 1.`);
  return applyDecorators(
    SetMetadata(LIMIT_KEY, [name, allowance]),
    UseGuards(AddressLimitGuard),
    OpenApi.TooManyRequestsResponse({
      description: `More than ${allowance.times} in ${allowance.minutes} minutes.`,
    }),
  );
}
