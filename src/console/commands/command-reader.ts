import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { CommandCatalog } from '../../event-sourcing/commands/command-catalog.js';
import { loggedFieldsOf } from '../../event-sourcing/commands/logged-fields.js';
import type { Decrypted } from '../../event-sourcing/privacy/field-cipher.js';
import { SubjectKeys } from '../../event-sourcing/privacy/subject-keys.js';
import { PayloadCodec } from '../../event-sourcing/serialization/payload-codec.js';
import { copyJson } from '../../event-sourcing/serialization/payload.js';
import { UUID } from '../../event-sourcing/store/event-filter.js';
import { toCommand } from '../../event-sourcing/store/postgres/read-rows.js';
import type { StoredCommand } from '../../event-sourcing/store/stored-records.js';
import type { CommandView, JsonObject, SearchPage } from '../api-types.js';
import { LISTED_BYTES, SHOWN } from '../events/event-views.js';
import { LIKELY_SECRETS, secretFieldsOf, withoutSecrets } from '../events/secrets.js';
import type { Parameters } from '../http/parameters.js';
import { allOf, Queries } from '../search/queries.js';
import { scan, type Walk } from '../search/scan.js';

const MAX_EVENTS = 20;

/** Reads the command log with each command's events. No row's fault touches another. */
@Injectable()
export class CommandReader {
  constructor(
    private readonly queries: Queries,
    private readonly catalog: CommandCatalog,
    private readonly keys: SubjectKeys,
    private readonly payloads: PayloadCodec,
  ) {}

  async page(query: Parameters): Promise<SearchPage<CommandView>> {
    const [name, userId] = [query.text('name'), query.text('userId')];
    const walk: Walk = {
      descending: true,
      stretch: (bind, after, size) => `
        SELECT id AS key, 0 AS rank,
               ${allOf([name && `name = ${bind(name)}`, userId && `metadata ->> 'userId' = ${bind(userId)}`])} AS hit
        FROM annals.commands WHERE ${after ? `id < ${bind(after)}` : 'true'} ORDER BY id DESC LIMIT ${bind(size)}`,
    };
    const { keys, next, timedOut } = await scan(this.queries, walk, query.limit, query.uuid('cursor'));
    return { items: await this.read(keys, true), next, timedOut, searched: null };
  }

  async find(id: string | null): Promise<CommandView | null> {
    return id && UUID[1](id.toLowerCase()) ? ((await this.read([id], false))[0] ?? null) : null;
  }

  private async read(ids: readonly string[], abridge: boolean): Promise<CommandView[]> {
    const rows = await this.queries.rows(
      (bind) => `
        SELECT id, name, date_part('epoch', recorded_at), CASE WHEN large THEN '{}' ELSE data END,
               CASE WHEN NOT large THEN encoding END, metadata, large, to_json(ARRAY(
          SELECT json_build_object('id', id, 'position', position, 'type', type, 'streamId', stream_id,
                                   'streamType', stream_type, 'version', version)
          FROM annals.events WHERE command_id = command.id ORDER BY position + 0 LIMIT ${MAX_EVENTS + 1}))
        FROM annals.commands AS command,
             LATERAL (SELECT ${bind(String(abridge))} AND octet_length(data::text) > ${LISTED_BYTES} AS large OFFSET 0) AS size
        WHERE id = ANY (${bind(ids)}) ORDER BY id DESC`,
    );
    const commands = rows.map(toCommand);
    const opened = await this.keys.open(commands).catch(() => undefined);
    const views: CommandView[] = [];
    for (const [index, command] of commands.entries()) {
      const events = JSON.parse(rows[index][7]) as CommandView['events'];
      const abridged = rows[index][6] === 't';
      views.push({
        id: command.id,
        name: command.name,
        recordedAt: command.recordedAt.toJSON(),
        metadata: command.metadata as JsonObject,
        ...(abridged
          ? { data: {}, erased: [], error: null }
          : await this.contentOf(command, opened?.[index])),
        abridged,
        events: events.slice(0, MAX_EVENTS),
        moreEvents: events.length > MAX_EVENTS,
      });
    }
    return views;
  }

  /** Filters once more, for fields that were marked as secret after the command was logged. */
  private async contentOf(
    stored: StoredCommand,
    opened?: Decrypted<StoredCommand>,
  ): Promise<Pick<CommandView, 'data' | 'erased' | 'error'>> {
    const type = this.catalog.find(stored.name);
    const secrets = type ? secretFieldsOf(type) : LIKELY_SECRETS;
    try {
      const { data, encoding, erased = [] } = opened ?? (await this.keys.open([stored]))[0];
      const fields = this.payloads.decode({ data: copyJson(data), encoding });
      const shown = this.payloads.encode(type ? loggedFieldsOf(type.of(fields)).fields : fields, SHOWN);
      return { data: withoutSecrets(shown, secrets), erased: [...erased], error: null };
    } catch (error) {
      if (error instanceof AnnalsError && error.kind === 'unavailable') throw error;
      const code = error instanceof AnnalsError ? error.code : 'undecodable-command';
      const message = 'The command cannot be read, so it is shown as stored.';
      return { data: withoutSecrets(stored, secrets), erased: [], error: { code, message } };
    }
  }
}
