import { expect } from '@jest/globals';
import { itInBrowser } from '../support/browser.js';
import { button, choose, errorOf, field, hasFocus, press, region, sees, submit, useCrm } from './steps.js';

const crm = useCrm();

async function aDeal() {
  const customer = await crm.post('customers', { name: 'Buyer' });
  const pipeline = await crm.post('pipelines', { name: 'Sales', stages: ['Lead', 'Offer', 'Contract'] });
  const terms = { customerId: customer.id, pipelineId: pipeline.id, value: 150_050, currency: 'EUR' };
  const deal = await crm.post('deals', { ...terms, title: 'Big order' });
  const stageIds = pipeline.stages.map(({ id }) => id);
  return {
    deal,
    terms,
    stageIds,
    board: `/deals?pipeline=${pipeline.id}`,
    now: () => crm.get(`deals/${deal.id}`),
  };
}

itInBrowser('sets up a pipeline, opens a deal in it, and changes its stages', async () => {
  const { id: customerId } = await crm.post('customers', { name: 'Tokyo Trading' });
  const contact = await crm.post('contacts', { customerId, name: 'Purchasing' });
  const page = await crm.visit('/deals');
  await press(page, 'Set up a pipeline');
  await submit(page, { Name: 'Export', Stages: 'Asked\nQuoted' }, 'Add pipeline');

  await press(page, 'Add a deal to Quoted');
  await submit(page, {}, 'Add deal');
  expect(await errorOf(page, 'Customer')).toBe('Customer is required.');
  await field(page, 'Customer').fill('tokyo');
  await page.getByRole('option', { name: 'Tokyo Trading' }).click();
  await page.getByLabel('Purchasing').check();
  await field(page, 'Currency').selectOption('JPY');
  await submit(page, { Title: 'Tea sets', Value: '9000.5' }, 'Add deal');
  expect(await errorOf(page, 'Value')).toMatch(/decimal places/);
  await submit(page, { Value: '9000' }, 'Add deal');
  await sees(region(page, 'Quoted'), '¥9,000');
  expect((await crm.get('deals?q=tea')).items).toMatchObject([{ value: 9000, contactIds: [contact.id] }]);

  await page.getByRole('link', { name: 'Pipelines' }).click();
  await press(page, 'New stage');
  await submit(page, { Name: 'Sampled' }, 'Save');
  await choose(page, 'Actions for Sampled', 'Move up');
  await sees(page, 'Stages reordered');
  expect(await region(page, 'Export').getByRole('paragraph').allTextContents()).toEqual([
    'Asked',
    'Sampled',
    'Quoted',
  ]);
  await choose(page, 'Actions for Quoted', 'Remove');
  await submit(page, {}, 'Remove');
  await sees(page.getByRole('alert'), 'This stage holds open deals.');
});

itInBrowser('moves a deal by dragging, and the totals follow', async () => {
  const { board, terms, stageIds, now } = await aDeal();
  await crm.post('deals', { ...terms, title: 'Small order', value: 50, stageId: stageIds[1] });
  const page = await crm.visit(board);

  await region(page, 'Lead').getByRole('listitem').dragTo(region(page, 'Offer'));

  await sees(region(page, 'Offer'), '€1,501');
  await sees(region(page, 'Lead'), 'No open deals');
  expect((await now()).stageId).toBe(stageIds[1]);
});

itInBrowser('moves a deal with the keyboard in one step, and the focus goes along', async () => {
  const { board, deal, stageIds, now } = await aDeal();
  const page = await crm.visit(board);
  await button(page, 'Move Big order').focus();

  for (const key of ['Space', 'ArrowRight', 'Escape', 'ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);

  await sees(page, 'Moved to Contract');
  await hasFocus(button(region(page, 'Contract'), 'Move Big order'));
  expect(await now()).toMatchObject({ stageId: stageIds[2], version: deal.version + 1 });
});

itInBrowser('refuses to move a deal that someone else moved first', async () => {
  const { board, deal, stageIds, now } = await aDeal();
  const page = await crm.visit(board);
  await sees(page, 'Big order');
  await crm.post(`deals/${deal.id}/move`, { stageId: stageIds[1] });

  await choose(page, 'Actions for Big order', 'Move to Contract');

  await sees(page, 'Someone else changed this first');
  await sees(region(page, 'Offer'), 'Big order');
  expect((await now()).stageId).toBe(stageIds[1]);
});

itInBrowser('edits, loses, reopens and wins a deal', async () => {
  const { deal, now } = await aDeal();
  const page = await crm.visit(`/deals/${deal.id}`);

  await press(page, 'Edit');
  expect(await field(page, 'Value').inputValue()).toBe('1500.5');
  await submit(page, { Value: '19.99', 'Expected close date': '2031-05-06' }, 'Save');
  await sees(region(page, 'Details'), 'May 6, 2031');
  await press(page, 'Mark as lost');
  await submit(page, { Reason: 'Too dear' }, 'Mark as lost');
  await sees(page, 'Why it was lost: Too dear');
  await press(page, 'Reopen');
  await submit(page, {}, 'Reopen');
  await press(page, 'Mark as won');
  await sees(page, 'Deal won');

  expect(await now()).toMatchObject({ status: 'won', value: 1999 });
});

itInBrowser('takes a double click for one, not for someone else’s change', async () => {
  const { deal } = await aDeal();
  const page = await crm.visit(`/deals/${deal.id}`);
  const wins: string[] = [];
  page.on('request', (request) => request.url().endsWith('/win') && wins.push(request.url()));

  await button(page, 'Mark as won').evaluate((element: HTMLElement) => [element.click(), element.click()]);

  await sees(page, 'Deal won');
  expect(wins).toHaveLength(1);
});

itInBrowser('plans a follow-up, sees it become overdue, and ticks it off', async () => {
  const { deal } = await aDeal();
  const page = await crm.visit(`/deals/${deal.id}`, undefined, { timezoneId: 'Asia/Tokyo' });
  await press(page, 'New follow-up');
  await submit(page, { 'What to do': 'Call back', Due: '2020-01-02T09:00' }, 'Add follow-up');
  await sees(page, 'Follow-up added');

  await page.getByRole('link', { name: 'Follow-ups' }).click();
  await press(region(page, 'Overdue follow-ups'), 'Done: Call back');

  await sees(page, 'Nothing is overdue.');
  expect((await crm.get(`follow-ups?dealId=${deal.id}`)).items).toMatchObject([
    { status: 'done', dueAt: '2020-01-02T00:00:00.000Z' },
  ]);
});

itInBrowser('draws the funnel and the win rate from the history', async () => {
  const { deal, terms, stageIds } = await aDeal();
  await crm.post(`deals/${deal.id}/lose`, { reason: 'No budget' });
  const second = await crm.post('deals', { ...terms, title: 'Second', stageId: stageIds[2] });
  await crm.post(`deals/${second.id}/win`);
  const page = await crm.visit(`/reports?pipeline=${terms.pipelineId}`);

  await sees(page, '1 won, 1 lost');
  expect(await region(page, 'Funnel').getByRole('listitem').allTextContents()).toEqual([
    'Lead2 deals ',
    'Offer1 deal 50% of previous',
    'Contract1 deal 100% of previous',
    'Won1 deal 100% of previous',
  ]);
});
