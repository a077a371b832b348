/** A projection's table is named after it, and PostgreSQL's names are short. */
const MAX_LENGTH = 40;

/** Classes of these names would hide the globals that generated code and its decorators use. */
const GLOBALS = /^(Array|Boolean|Date|Error|Function|Map|Number|Object|Promise|Reflect|Set|String|Symbol)$/;

/** One part of a name, in each of the ways that it is written. */
export class Name {
  readonly kebab: string;
  readonly snake: string;
  readonly pascal: string;
  readonly camel: string;
  readonly prose: string;

  constructor(text: string) {
    const words = text
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .replace(/([A-Z])([A-Z][a-z])/g, '$1-$2')
      .toLowerCase()
      .split(/[-_]/)
      .filter(Boolean);
    this.kebab = words.join('-');
    this.snake = words.join('_');
    this.prose = words.join(' ');
    this.pascal = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
    this.camel = this.pascal.charAt(0).toLowerCase() + this.pascal.slice(1);
  }

  /** The name without a last word, unless nothing else is left. */
  without(suffix: string): Name {
    return this.kebab.endsWith(`-${suffix}`) ? new Name(this.kebab.slice(0, -suffix.length - 1)) : this;
  }
}

/** Reads a name such as `bank/account/DepositMoney`, which may have as many parts as the example. */
export function parseName(text: string, example: string): Name[] {
  const parts = text.split('/');
  const refuse = (reason: string): Error =>
    new Error(
      `${JSON.stringify(text.slice(0, 130))} cannot be the name: ${reason}. An example is ${example}.`,
    );
  if (parts.length > example.split('/').length) throw refuse('it has too many parts');
  return parts.map((part) => {
    if (part.length > MAX_LENGTH) throw refuse(`a part may have ${MAX_LENGTH} characters at most`);
    if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(part))
      throw refuse('each part starts with a letter, and has only A to Z, digits, and - or _ between words');
    const name = new Name(part);
    if (GLOBALS.test(name.pascal)) throw refuse(`${name.pascal} is one of JavaScript's own classes`);
    return name;
  });
}
