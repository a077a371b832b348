import type { Client } from '../support/app.js';

/** A new customer and a new pipeline, with short ways to work on deals in them. */
export async function salesOf(client: Client, name = 'Acme') {
  const customer = await client.ok('POST', '/api/customers', { name });
  const pipeline = await client.ok('POST', '/api/pipelines', {
    name: 'Sales',
    stages: ['Lead', 'Proposal', 'Contract'],
  });
  const fields = {
    customerId: customer.id,
    pipelineId: pipeline.id,
    title: 'Shelves',
    value: 1000,
    currency: 'EUR',
  };
  return {
    customerId: customer.id,
    pipelinePath: `/api/pipelines/${pipeline.id}`,
    stages: pipeline.stages.map(({ id }) => id),
    fields,
    open: (more = {}) => client.ok('POST', '/api/deals', { ...fields, ...more }),
    act: (deal, action, body?) => client.ok('POST', `/api/deals/${deal.id}/${action}`, body),
  };
}
