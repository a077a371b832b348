import { ValidateBy } from 'class-validator';

const MAX_LENGTH = 254;
/** Control characters, lone surrogates, and whatever else would make two logins look the same. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u;

/** The form in which logins are compared. The way through upper case joins `ß` and `ss`, `ς` and `σ`. */
export function loginKey(login: string): string {
  return login.normalize('NFKC').trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

/** Validates a field as a login. */
export function IsLogin(): PropertyDecorator {
  const defaultMessage = (): string => `$property must be text of 1 to ${MAX_LENGTH} visible characters`;
  return ValidateBy({ name: 'isLogin', validator: { validate: isLogin, defaultMessage } });
}

function isLogin(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > MAX_LENGTH || UNSEEN.test(value.trim())) return false;
  const { length } = loginKey(value);
  return length >= 1 && length <= MAX_LENGTH;
}
