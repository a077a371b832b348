/** Title, page under docs/, and the files under dist/ that declare its exports. The first match counts. */
export const TOPICS = [
  ['Test kit', 'testing', /^event-sourcing\/testing\//],
  ['Module', 'hosts', /^event-sourcing\/(event-sourcing\.module|options|clock|migrations\/)/],
  ['Changing events', 'changing-events', /^event-sourcing\/events\/(versioning|retire-event)/],
  ['Personal data', 'personal-data', /^event-sourcing\/(privacy\/|serialization\/field-marks)/],
  ['Own serialization', 'extending', /^event-sourcing\/(serialization\/|events\/(event-names|serializ))/],
  [
    'Events',
    'events',
    /^event-sourcing\/(events\/|delivery\/|store\/(event-log|event-filter|page|postgres\/entities))/,
  ],
  ['Time travel', 'time-travel', /^event-sourcing\/aggregates\/time-travel/],
  ['Snapshots', 'snapshots', /^event-sourcing\/snapshots\//],
  ['Aggregates', 'aggregates', /^event-sourcing\/aggregates\//],
  ['Subscribers', 'subscriptions', /^event-sourcing\/(subscriptions\/|commands\/command-position)/],
  ['Commands', 'commands', /^event-sourcing\/(commands|unit-of-work)\//],
  ['Errors', 'commands', /^event-sourcing\/(annals-error|store\/store-errors)/],
  ['Metadata', 'metadata', /^event-sourcing\/metadata\//],
  ['Rebuilds', 'rebuilds', /^event-sourcing\/projections\/rebuild\//],
  ['Projections', 'projections', /^event-sourcing\/projections\//],
  ['Process managers', 'process-managers', /^event-sourcing\/process-managers\//],
  ['Scheduled commands', 'scheduled-commands', /^event-sourcing\/scheduling\//],
  ['Relay', 'relay', /^event-sourcing\/relay\//],
  ['Observability', 'observability', /^event-sourcing\/instrumentation\//],
  ['Own stores', 'extending', /^event-sourcing\/store\//],
  ['Console', 'console', /^console\//],
  ['Authentication', 'authentication', /^(authentication|platform\/api)\//],
  ['CRM', 'crm', /^crm\//],
].map(([title, page, files]) => ({ title, page, files }));

/** What a new user meets first. The other topics follow in the order above. */
export const FIRST_TOPICS = ['Module', 'Events', 'Aggregates', 'Commands', 'Errors', 'Projections'];
