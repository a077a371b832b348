import type { Type } from '@nestjs/common';
import type { ProjectionContext, RowValues } from '../../event-sourcing/index.js';

/** Changes the row of the event's aggregate. Its version is the ETag, so every event has to come through here. */
export function changeRow<Row extends { id: string; version: number }>(
  { rows, event }: ProjectionContext,
  entity: Type<Row>,
  values: RowValues<NoInfer<Row>>,
): void {
  rows.update(entity, { id: event.streamId } as RowValues<Row>, { ...values, version: event.version });
}
