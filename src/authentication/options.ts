/** The settings of `AuthenticationModule`. */
export interface AuthenticationOptions {
  /** Made at start if there has never been an admin. Without a password, one is generated and printed. */
  readonly firstAdmin?: { readonly login: string; readonly password?: string };
  /** How long a sign-in lasts. Default: 168, a week. */
  readonly sessionHours?: number;
  /** How many wrong passwords are taken within so many minutes. Default: 10 and 100, in 15. */
  readonly throttle?: { readonly perLogin?: number; readonly perAddress?: number; readonly minutes?: number };
  /** Whether the cookie travels over HTTPS only. Default: whenever the sign-in came over HTTPS. */
  readonly secureCookies?: boolean;
  /** Other origins whose pages may write with the cookie, such as `https://app.example.com`. */
  readonly trustedOrigins?: readonly string[];
  /** Asked inside the command that connects an account to a client. Default: every client exists. */
  clientExists?(clientId: string): Promise<boolean>;
}

/** The injection token of the checked options. */
export const OPTIONS = Symbol('authentication.options');

/** Makes a wrong setting fail the start. */
export function checkOptions(options: AuthenticationOptions): AuthenticationOptions {
  const { sessionHours, throttle, trustedOrigins = [] } = options;
  for (const [name, value] of Object.entries({ sessionHours, ...throttle })) {
    if (value !== undefined && !(Number.isInteger(value) && value >= 1 && value <= 1_000_000))
      throw new Error(`${name} of AuthenticationModule must be a whole number from 1 to 1,000,000.`);
  }
  for (const origin of trustedOrigins) {
    if (!URL.canParse(origin) || new URL(origin).origin !== origin)
      throw new Error(
        `The trusted origin "${origin}" must be a scheme and a host, as in https://example.com.`,
      );
  }
  return options;
}
