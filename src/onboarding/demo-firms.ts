/** A fictional firm, who works there, and what we know of it. */
interface DemoFirm {
  readonly name: string;
  /** Its domain is this with `.example`. */
  readonly word: string;
  readonly currency: string;
  readonly people: readonly string[];
  readonly note: string;
}

const firm = (name: string, currency: string, people: string[], note: string): DemoFirm => {
  return { name, word: name.split(' ')[0].toLowerCase(), currency, people, note };
};

/** The customers of a company that fits out shops. */
export const DEMO_FIRMS = [
  firm(
    'Harbour Books',
    'GBP',
    ['Maren Holt', 'Idris Vane'],
    'Closed on Mondays. Deliveries go to the quay side.',
  ),
  firm('Linden Bakery', 'EUR', ['Tomas Brandl'], 'Call after 14:00, when the ovens are off.'),
  firm('Quarry Cycles', 'EUR', ['Noor Aldin', 'Pia Sommer'], 'A second workshop is planned for the spring.'),
  firm('Alder & Finch Opticians', 'GBP', ['Ruth Okafor'], 'Wants a sample of every finish before deciding.'),
  firm('Bluecap Coffee Roasters', 'EUR', ['Jonas Weil', 'Amara Diallo'], 'Came to us through Linden Bakery.'),
  firm('Cobble Lane Florists', 'EUR', ['Elise Marchand'], 'No work on site in the week before a holiday.'),
  firm('Driftwood Surf Supply', 'USD', ['Kai Morrow', 'Dana Reyes'], 'Pays in dollars, within 30 days.'),
  firm(
    'Ember Street Kitchen',
    'EUR',
    ['Luca Ferrante'],
    'The landlord has to approve any change to the front.',
  ),
  firm('Fernhill Pharmacy', 'EUR', ['Sunita Rao', 'Piet Kramer'], 'Must stay open during the work.'),
  firm('Gable Hardware', 'EUR', ['Olle Nyberg'], 'Always asks for three quotes.'),
  firm('Heron Tea Rooms', 'GBP', ['Mei Lindqvist'], 'A listed building: nothing may be fixed to the beams.'),
  firm('Inkwell Stationers', 'EUR', ['Zoë Abara', 'Henrik Dahl'], 'The budget is set each January.'),
];

/** What the firms buy. */
export const DEMO_OFFERS = [
  'Shop front',
  'Shelving and lighting',
  'New counter',
  'Second branch',
  'Window displays',
  'Stockroom refit',
  'Care plan',
];

/** Why they do not. */
export const DEMO_REASONS = ['Chose a cheaper offer', 'No budget this year', 'The lease was not renewed'];

/** What is left to do. */
export const DEMO_TASKS = ['Call about the quote', 'Send the revised drawings', 'Book a site visit'];

/** The stages of the demo's pipeline. */
export const DEMO_STAGES = ['Lead', 'Qualified', 'Proposal', 'Negotiation'];
