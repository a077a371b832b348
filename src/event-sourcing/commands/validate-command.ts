import { validate, ValidationTypes, type ValidationError, type ValidatorOptions } from 'class-validator';
import { InvalidInputError } from '../annals-error.js';

const OPTIONS: ValidatorOptions = {
  whitelist: true,
  forbidNonWhitelisted: true,
  // A command without fields has no rules, and is valid.
  forbidUnknownValues: false,
  validationError: { target: false, value: false },
};

export async function validateCommand(command: object, name: string): Promise<void> {
  const failures = await validate(command, OPTIONS);
  if (failures.length > 0) throw new InvalidInputError(name, Object.fromEntries(flatten(failures, '')));
}

function flatten(failures: ValidationError[], prefix: string): [string, string[]][] {
  return failures.flatMap(({ property, constraints, children = [] }) => {
    const own: [string, string[]][] = constraints
      ? [[prefix + property, messages(property, constraints)]]
      : [];
    return [...own, ...flatten(children, `${prefix}${property}.`)];
  });
}

/** class-validator says that a field without a rule "should not exist", which misleads whoever forgot the decorator. */
function messages(property: string, constraints: Record<string, string>): string[] {
  if (ValidationTypes.WHITELIST in constraints)
    return [`${property} is not a known field, or has no validation rule`];
  return Object.values(constraints);
}
