import 'reflect-metadata';

export { eventStoreContract } from './contract/event-store-contract.js';
export type { ContractCase } from './contract/contract-case.js';
export { recordEvents, type EventRecorder } from './event-recorder.js';
export { eventLike } from './matching/event-like.js';
export { eventMatchers, type EventMatchers } from './matching/event-matchers.js';
export { projection, type ProjectionScenario, type RowExpectations } from './rows/projection-scenario.js';
export type { ReadModel } from './rows/replay.js';
export type { Expectations } from './scenarios/expectations.js';
export type { ScenarioOutcome } from './scenarios/play.js';
export { scenario, type Scenario } from './scenarios/scenario.js';
export { TestClock } from './test-clock.js';
