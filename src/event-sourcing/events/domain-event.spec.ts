import { expect, it } from '@jest/globals';
import { DomainEvent, eventNameOf } from './domain-event.js';

it('gives the stored name, whatever the class is called', () => {
  @DomainEvent('bank.Opened', { aliases: ['bank.Created'] })
  class AccountOpened {}
  expect(eventNameOf(AccountOpened)).toBe('bank.Opened');
});

it('refuses a class that is no event', () => {
  expect(() => eventNameOf(class Plain {})).toThrow(/Plain is not an event/);
});
