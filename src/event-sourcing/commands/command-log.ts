import { Injectable } from '@nestjs/common';
import type { Metadata } from '../metadata/metadata.js';
import { SubjectKeys } from '../privacy/subject-keys.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { checkFilter, TEXT, UUID } from '../store/event-filter.js';
import { EventStore } from '../store/event-store.js';
import { cursorOf, limitOf, pageOf, type Page, type PageOptions } from '../store/page.js';

/** A command that was carried out. Its events have its id as their `commandId`. */
export interface LoggedCommand {
  readonly id: string;
  readonly name: string;
  readonly recordedAt: Date;
  readonly metadata: Metadata;
  /** Its fields, without secrets. */
  readonly data: Record<string, unknown>;
  /** The fields that erasure has made null, if there are any. */
  readonly erased?: readonly string[];
}

/** Reads the commands that were committed. */
@Injectable()
export class CommandLog {
  /** @internal */
  constructor(
    private readonly store: EventStore,
    private readonly payloads: PayloadCodec,
    private readonly keys: SubjectKeys,
  ) {}

  /** One page of commands, newest first. */
  async read(
    filter: { id?: string; name?: string } = {},
    options: PageOptions = {},
  ): Promise<Page<LoggedCommand>> {
    checkFilter(filter, { id: UUID, name: TEXT });
    const limit = limitOf(options);
    const stored = await this.store.commands({
      ...filter,
      limit: limit + 1,
      beforeId: cursorOf(options, UUID[1]),
    });
    const commands = (await this.keys.open(stored)).map((command) => {
      const { id, name, recordedAt, metadata, erased } = command;
      return {
        id,
        name,
        recordedAt,
        metadata,
        data: this.payloads.decode(command),
        ...(erased && { erased }),
      };
    });
    return pageOf(commands, limit, ({ id }) => id);
  }
}
