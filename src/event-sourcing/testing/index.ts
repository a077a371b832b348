import 'reflect-metadata';

export { eventLike } from './matching/event-like.js';
export type { Expectations } from './scenarios/expectations.js';
export type { ScenarioOutcome } from './scenarios/play.js';
export { scenario, type Scenario } from './scenarios/scenario.js';
export { TestClock } from './test-clock.js';
