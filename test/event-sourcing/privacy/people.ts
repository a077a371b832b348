import { CommandHandler } from '@nestjs/cqrs';
import { IsOptional, IsString } from 'class-validator';
import { randomUUID } from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import {
  Aggregate,
  AggregateRepository,
  CommandLog,
  Commands,
  DomainCommand,
  DomainError,
  DomainEvent,
  EventLog,
  EventSourcedAggregate,
  EventStore,
  On,
  Personal,
  PersonalData,
  Projection,
  Secret,
  type EventSourcingOptions,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { startHost } from '../../support/host.js';

@DomainEvent('people.Joined', { personal: ['email', 'details'], secret: ['pin'] })
export class Joined {
  constructor(
    readonly badge: string,
    readonly email: string | null,
    readonly pin: string | null = null,
    readonly details: unknown = null,
  ) {}
}

/** In a stream that is not the subject's own. */
@DomainEvent('people.Invited', { personal: ['address'], subject: 'guestId' })
export class Invited {
  constructor(
    readonly guestId: string,
    readonly address: string | null,
  ) {}
}

@Aggregate('people.Member')
export class Member extends EventSourcedAggregate {
  badge?: string;
  email: string | null = null;
  pin: string | null = null;
  guests: Record<string, string | null> = {};

  override uniqueKeys() {
    const guests = Object.values(this.guests).filter((address) => address !== null);
    return { badge: this.badge, email: this.email, guests };
  }

  @On(Joined)
  protected joined({ badge, email, pin }: Joined) {
    Object.assign(this, { badge, email, pin });
  }

  @On(Invited)
  protected invited({ guestId, address }: Invited) {
    this.guests[guestId] = address;
  }
}

export class Join extends DomainCommand<string | null> {
  @IsString() readonly memberId!: string;
  @IsString() readonly badge!: string;
  @IsString() @Personal({ subject: 'memberId' }) readonly email!: string;
  @IsOptional() @Secret() readonly pin?: string;
  @IsOptional() @Personal() readonly remark?: string;
}

@CommandHandler(Join)
class JoinHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ memberId, badge, email, pin }: Join) {
    const member = await this.aggregates.loadOrCreate(Member, memberId);
    member.apply(new Joined(badge, email, pin));
    return member.email;
  }
}

@Entity()
export class MemberRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') badge!: string;
  @Personal({ subject: 'id' }) @Column('text', { nullable: true }) email!: string | null;
  @Personal({ subject: 'id' }) @Column('text', { name: 'sort key', default: '' }) sortKey!: string;
}

@Projection({ name: 'people.members', version: 1, entities: [MemberRow] })
export class Members {
  @On(Joined)
  joined({ badge, email }: Joined, { rows, event }: ProjectionContext) {
    rows.upsert(MemberRow, { id: event.streamId, badge, email, sortKey: email?.toUpperCase() ?? '' });
  }
}

export function newcomer() {
  return { memberId: randomUUID(), badge: randomUUID(), email: `${randomUUID()}@example.com` };
}

export async function startNode(url: string, options: EventSourcingOptions = {}, typeorm?: object) {
  const host = await startHost(url, {
    entities: [MemberRow],
    providers: [JoinHandler, Members],
    options,
    typeorm,
  });
  const commands = host.get(Commands);
  const aggregates = host.get(AggregateRepository);
  return {
    host,
    commands,
    aggregates,
    store: host.get(EventStore),
    events: host.get(EventLog),
    log: host.get(CommandLog),
    erase: (...subjects: string[]) => host.get(PersonalData).erase(...subjects),
    async join(fields: object = {}) {
      const member = { ...newcomer(), ...fields };
      await commands.execute(Join.of(member));
      return member;
    },
    /** In a unit of work that changes nothing, so from the cache if it is there. */
    emailOf: (id: string) => commands.transaction(async () => (await aggregates.load(Member, id)).email),
    refuseWithEmail: (id: string) =>
      commands.transaction(async () => {
        throw new DomainError('refused', `Not for ${(await aggregates.load(Member, id)).email}.`);
      }),
    invite: (id: string, guestId: string, address: string) =>
      commands.transaction(async () =>
        (await aggregates.load(Member, id)).apply(new Invited(guestId, address)),
      ),
  };
}

export type Node = Awaited<ReturnType<typeof startNode>>;
