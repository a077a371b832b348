import { NotFoundException, type PipeTransform } from '@nestjs/common';
import { validate as isUuid } from 'uuid';

/** Reads an id from the path. Text that is no UUID names nothing. */
export const idPipe: PipeTransform<string, string> = {
  transform(id) {
    if (isUuid(id)) return id.toLowerCase();
    throw new NotFoundException({ code: 'not-found', message: 'Nothing has this id, as it is not a UUID.' });
  },
};
