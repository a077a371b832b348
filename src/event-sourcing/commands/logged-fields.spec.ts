import { expect, it } from '@jest/globals';
import { Personal, Secret } from '../serialization/field-marks.js';
import { loggedFieldsOf } from './logged-fields.js';

class Guest {
  @Personal({ subject: 'guestId' }) name?: string;
  @Personal({ subject: 'hostId' }) relation?: string;
  @Secret() pin?: string;
}

class Invite {
  hostId = 'host';
  guests?: Guest[];
  @Personal({ subject: 'hostId' }) partner?: Guest;
}

const guest = (fields: object) => Object.assign(new Guest(), fields);
const logged = (fields: object) => loggedFieldsOf(Object.assign(new Invite(), fields));

it('finds the subject of a nested field in the nearest object that has it', () => {
  const { fields, personal } = logged({
    guests: [guest({ guestId: 7, name: 'A', relation: 'aunt', pin: '1' })],
  });
  expect(fields).toMatchObject({ guests: [{ name: 'A', pin: '[filtered]' }] });
  expect(personal).toMatchObject([
    { path: ['guests', 0, 'name'], subject: '7' },
    { path: ['guests', 0, 'relation'], subject: 'host' },
  ]);
});

it('encrypts a marked object once, as a whole', () => {
  expect(logged({ partner: guest({ relation: 'wife' }) }).personal).toMatchObject([{ path: ['partner'] }]);
});

it('filters what no erasure could find, or what two subjects share', () => {
  const { fields, personal } = logged({
    guests: [guest({ name: 'A' })],
    partner: guest({ guestId: 7, name: 'B' }),
  });
  expect(fields).toMatchObject({ guests: [{ name: '[filtered]' }], partner: '[filtered]' });
  expect(personal).toEqual([]);
});
