import type { EventView } from '../api/types';
import { withErased, type Container } from '../json/values';

/** The data to show first: as it is read, or as it is stored if nothing comes of reading it. */
export function dataOf({ events, stored, erased }: EventView): Container {
  return events.length > 0 ? withErased(events[0].data, erased) : stored;
}
