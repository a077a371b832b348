// A host's own context, for the parts of the stored format that the app does not use.
import { Module } from '@nestjs/common';
import { CommandHandler, EventsHandler } from '@nestjs/cqrs';
import { IsInt, IsOptional, IsString } from 'class-validator';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  Aggregate,
  AggregateRepository,
  DomainCommand,
  DomainEvent,
  Durable,
  EventSourcedAggregate,
  On,
  Personal,
  type SerializerStep,
  type ValueType,
} from '../../src/event-sourcing/index.js';

export class Money {
  constructor(readonly cents: bigint) {}
}

export const money: ValueType<Money, { cents: bigint }> = {
  name: 'Money',
  is: (value) => value instanceof Money,
  encode: ({ cents }) => ({ cents }),
  decode: ({ cents }) => new Money(cents),
};

export const gzip: SerializerStep = {
  name: 'gzip',
  encode: (data) =>
    'scan' in data ? { gzip: gzipSync(JSON.stringify(data)).toString('base64') } : undefined,
  decode: (data) => JSON.parse(gunzipSync(Buffer.from(data.gzip as string, 'base64')).toString()),
};

@DomainEvent('ledger.Posted', { personal: ['memo'] })
export class Posted {
  constructor(
    readonly amount: Money,
    readonly memo: string | null,
  ) {}
}

@DomainEvent('ledger.ReceiptFiled', { personal: ['signer'] })
export class ReceiptFiled {
  constructor(
    readonly scan: Buffer,
    readonly issuedAt: Date,
    readonly tags: Set<string>,
    readonly lines: Map<string, Money>,
    readonly signer: { name: string; bornOn: Date } | null,
  ) {}
}

@Aggregate('ledger.Ledger', { snapshots: { every: 2 } })
export class Ledger extends EventSourcedAggregate {
  balance = new Money(0n);
  readonly memos = new Set<string>();

  post(cents: number, memo: string | null) {
    this.apply(new Posted(new Money(BigInt(cents)), memo));
  }

  @On(Posted)
  protected posted({ amount, memo }: Posted) {
    this.balance = new Money(this.balance.cents + amount.cents);
    if (memo !== null) this.memos.add(memo);
  }
}

export class Post extends DomainCommand {
  static override readonly commandName = 'ledger.Post';

  @IsString() readonly ledgerId!: string;
  @IsInt() readonly cents!: number;
  @IsOptional() @IsString() @Personal({ subject: 'ledgerId' }) readonly memo?: string;
}

@CommandHandler(Post)
class PostHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ ledgerId, cents, memo }: Post) {
    const ledger = (await this.aggregates.find(Ledger, ledgerId)) ?? this.aggregates.create(Ledger, ledgerId);
    ledger.post(cents, memo ?? null);
  }
}

@Durable({ name: 'ledger.audit', from: 'beginning', partitions: 2, retries: 0, onFailure: 'park' })
@EventsHandler(Posted)
export class Audit {
  /** The cents of the postings that this process has handled. */
  readonly seen: number[] = [];
  refusesDebits = true;

  handle({ amount }: Posted) {
    if (amount.cents < 0n && this.refusesDebits) throw new Error('A debit needs approval.');
    this.seen.push(Number(amount.cents));
  }
}

@Module({ providers: [PostHandler, Audit] })
export class LedgerModule {}
