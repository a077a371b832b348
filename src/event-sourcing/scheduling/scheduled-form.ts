import { Injectable } from '@nestjs/common';
import { types } from 'node:util';
import { invalidField } from '../annals-error.js';
import { CommandCatalog } from '../commands/command-catalog.js';
import { commandNameOf, DomainCommand } from '../commands/domain-command.js';
import { validateCommand } from '../commands/validate-command.js';
import type { MarkedField } from '../privacy/marked-fields.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { copyJson, isPlainObject, type Payload } from '../serialization/payload.js';
import { protectedFieldsOf } from './protected-fields.js';

const MAX_BYTES = 1024 * 1024;

type Named = Payload & { readonly name: string };

/** Turns a command into what can wait in a table, and back. */
@Injectable()
export class ScheduledForm {
  constructor(
    private readonly payloads: PayloadCodec,
    private readonly catalog: CommandCatalog,
  ) {}

  /** What is validated is the command as it will come back. */
  async capture(command: DomainCommand<unknown>): Promise<Named & { personal: MarkedField[] }> {
    if (!(command instanceof DomainCommand))
      throw invalidField('The schedule', 'command', 'must extend DomainCommand');
    const name = commandNameOf(command.constructor);
    const payload = this.payloads.encode(command, {
      subject: name,
      maxBytes: MAX_BYTES,
      flattenInstances: true,
    });
    const copy = this.revive({ ...payload, name });
    assertSameClasses(name, command, copy, []);
    await validateCommand(copy, name);
    return { ...payload, name, personal: protectedFieldsOf(copy) };
  }

  /** From a record in clear. */
  revive(record: Named): DomainCommand<unknown> {
    return this.catalog.get(record.name).of(this.fieldsOf(record));
  }

  fieldsOf({ data, encoding }: Payload): Record<string, unknown> {
    return this.payloads.decode({ data: copyJson(data), encoding });
  }
}

/** An instance that came back as a plain object would have lost its methods, its rules and its marks. */
function assertSameClasses(name: string, value: unknown, copy: unknown, path: string[]): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (types.isMap(value) || types.isSet(value))
    return assertSameClasses(name, [...value], [...((copy as Iterable<unknown> | undefined) ?? [])], path);
  if (isPlainObject(copy) && !isPlainObject(value)) {
    const problem = `is a ${value.constructor.name}, which would come back as a plain object. List it in static nested, outside any Map or Set`;
    throw invalidField(name, path.join('.'), problem);
  }
  for (const [key, inner] of Object.entries(value))
    assertSameClasses(name, inner, (copy as Record<string, unknown> | undefined)?.[key], [...path, key]);
}
