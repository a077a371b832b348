import { HttpException, UnauthorizedException } from '@nestjs/common';

/** The one answer to every failed sign-in, whatever its reason. */
export class InvalidCredentialsError extends UnauthorizedException {
  constructor() {
    super({ code: 'invalid-credentials', message: 'The login or the password is wrong.' });
  }
}

/** A login or an address has had its share of attempts. */
export class TooManyAttemptsError extends HttpException {
  constructor(
    readonly retryAfterSeconds: number,
    what: string,
  ) {
    const message = `There were too many ${what}. Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`;
    super({ code: 'too-many-attempts', message }, 429);
  }
}
