import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Metadata } from '../../metadata/metadata.js';

// Migrations own these tables, so TypeORM must never synchronize them.

/** A row of `annals.events`, for a host's own queries and joins. The database refuses changes to it. */
@Entity({ schema: 'annals', name: 'events', synchronize: false })
export class EventEntity {
  @PrimaryColumn('bigint', { name: 'position' }) readonly position!: string;
  @Column('uuid', { name: 'id' }) readonly id!: string;
  @Column('text', { name: 'stream_id' }) readonly streamId!: string;
  @Column('text', { name: 'stream_type' }) readonly streamType!: string;
  @Column('integer', { name: 'version' }) readonly version!: number;
  @Column('text', { name: 'type' }) readonly type!: string;
  @Column('integer', { name: 'schema_version' }) readonly schemaVersion!: number;
  @Column('timestamptz', { name: 'recorded_at' }) readonly recordedAt!: Date;
  @Column('uuid', { name: 'command_id', nullable: true }) readonly commandId!: string | null;
  @Column('jsonb', { name: 'data' }) readonly data!: Record<string, unknown>;
  @Column('jsonb', { name: 'metadata' }) readonly metadata!: Metadata;
}

/** A row of `annals.commands`, for a host's own queries and joins. The database refuses changes to it. */
@Entity({ schema: 'annals', name: 'commands', synchronize: false })
export class CommandEntity {
  @PrimaryColumn('uuid', { name: 'id' }) readonly id!: string;
  @Column('text', { name: 'name' }) readonly name!: string;
  @Column('timestamptz', { name: 'recorded_at' }) readonly recordedAt!: Date;
  @Column('jsonb', { name: 'data' }) readonly data!: Record<string, unknown>;
  @Column('jsonb', { name: 'metadata' }) readonly metadata!: Metadata;
}
