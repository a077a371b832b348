import { Check, Column, Entity, Index, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  On,
  Projection,
  type ProjectionContext,
  type Rows,
} from '../../../src/event-sourcing/index.js';
import { twoNodes } from '../store/nodes.js';

@Entity({ schema: 'shop', name: 'items' })
export class Item {
  @PrimaryColumn('text') id!: string;
  @Column('text') name!: string;
  @Index() @Column('text', { nullable: true }) shelf!: string | null;
  @Column('integer', { default: 0 }) count!: number;
}

@Entity()
@Check('units >= 0')
export class Stock {
  @PrimaryColumn('text') id!: string;
  @Column('integer', { default: 0 }) units!: number;
}

@Entity()
export class Sample {
  @PrimaryColumn('uuid') id!: string;
  @Column('text', { unique: true, nullable: true }) code?: string;
  @Column('boolean', { nullable: true }) flag?: boolean;
  @Column('bigint', { nullable: true }) big?: string;
  @Column('numeric', { nullable: true }) price?: string;
  @Column('timestamptz', { name: 'seen at', nullable: true }) at?: Date;
  @Column('timestamp', { nullable: true }) local?: Date;
  @Column('date', { nullable: true }) day?: string;
  @Column('jsonb', { nullable: true }) json?: any;
  @Column('text', { array: true, nullable: true }) tags?: string[];
  @Column('simple-array', { nullable: true }) list?: string[];
  @Column('bytea', { nullable: true }) bytes?: Buffer;
  @Column('enum', { enum: ['new', 'old'], nullable: true }) state?: string;
  @Column('text', {
    nullable: true,
    transformer: { to: (url?: URL) => url?.href, from: (text) => text && new URL(text) },
  })
  link?: any;
}

type Script = (rows: Rows) => unknown;
const scripts: Script[] = [];

@DomainEvent('test.ScriptRan')
export class ScriptRan {
  constructor(readonly script: number) {}
}

@Projection({ name: 'scripted', version: 1, entities: [Item, Stock, Sample] })
class Scripted {
  @On(ScriptRan)
  ran({ script }: ScriptRan, { rows }: ProjectionContext) {
    return scripts[script](rows);
  }
}

/** Two nodes whose projection does what each test tells it to. Each script is an event on a new stream. */
export function scriptedNodes() {
  const nodes = twoNodes({ providers: [Scripted], entities: [Item, Stock, Sample] });
  return {
    ...nodes,
    project(script: Script, node = 0) {
      const index = scripts.push(script) - 1;
      return nodes.log(node).append({ type: 'script', id: `script-${index}` }, new ScriptRan(index));
    },
    scripts,
    rows: (entity: any, where: object = {}) =>
      nodes.dataSource(1).manager.find<any>(entity, { where, order: { id: 'ASC' } }),
  };
}
