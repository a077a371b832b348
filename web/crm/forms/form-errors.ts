import { RequestError } from '../../shared';
import { explain } from '../api/writing';
import { capitalized } from '../format/words';

/** What is wrong with single fields, and with the form as a whole. */
export interface FormErrors {
  fields: Record<string, string[]>;
  message?: string;
}

/** Refuses a form because of one field, as the server would. */
export function invalid(field: string, message: string): RequestError {
  return new RequestError(422, 'invalid', message, { [field]: [message] });
}

/** What the browser can tell is wrong without asking the server. */
export function checkFields(form: HTMLFormElement): FormErrors | undefined {
  const wrong = [...form.querySelectorAll<HTMLInputElement>('[name]:invalid')].map((field) => {
    const isEmpty = field.validity.valueMissing && !field.validity.badInput;
    return [field.name, [isEmpty ? `${labelOf(form, field.name)} is required.` : field.validationMessage]];
  });
  return wrong.length > 0 ? { fields: Object.fromEntries(wrong) } : undefined;
}

/** Puts each of a refusal's messages beside its field, and those that have none above the form. */
export function placeErrors(error: unknown, form: HTMLFormElement): FormErrors {
  const fields: FormErrors['fields'] = {};
  const unplaced: string[] = [];
  for (const [path, [message]] of Object.entries(byField(error))) {
    const [name] = path.split('.');
    const label = labelOf(form, name);
    const worded = label && message.startsWith(`${name} `) ? label + message.slice(name.length) : message;
    const sentence = capitalized(worded).replace(/\.?$/, '.');
    if (label) fields[name] = [sentence];
    else unplaced.push(sentence);
  }
  return { fields, message: unplaced.join(' ') || (Object.keys(fields).length ? undefined : explain(error)) };
}

function byField(error: unknown): Record<string, string[]> {
  if (!(error instanceof RequestError)) return {};
  if (error.code !== 'key-taken') return error.errors;
  if (/login/i.test(error.message)) return { login: ['Another account has this login.'] };
  return /email/i.test(error.message) ? { email: ['Another customer has this email address.'] } : {};
}

function labelOf(form: HTMLFormElement, name: string): string | undefined {
  const label = form
    .querySelector(`[name="${CSS.escape(name)}"]`)
    ?.closest('.field')
    ?.querySelector('label, legend');
  return label?.textContent?.replace(' (optional)', '');
}
