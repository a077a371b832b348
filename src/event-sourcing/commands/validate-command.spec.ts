import { expect, it } from '@jest/globals';
import { IsPositive, ValidateNested } from 'class-validator';
import { validateCommand } from './validate-command.js';

class Line {
  @IsPositive() count = 0;
  note = 'by post';
}

class Order {
  amount = 5;
  @ValidateNested() lines = [new Line()];
}

it('says that a field lacks a rule, at any depth, and keeps the messages of rules', async () => {
  const error = await validateCommand(new Order(), 'Order').catch((thrown) => thrown);

  expect(error.errors).toEqual({
    amount: ['amount is not a known field, or has no validation rule'],
    'lines.0.count': ['count must be a positive number'],
    'lines.0.note': ['note is not a known field, or has no validation rule'],
  });
});
