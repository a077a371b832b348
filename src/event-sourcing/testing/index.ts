import 'reflect-metadata';

export { eventStoreContract } from './contract/event-store-contract.js';
export type { ContractCase } from './contract/contract-case.js';
export { recordEvents, type EventRecorder } from './event-recorder.js';
export type { ErrorPattern } from './matching/error-pattern.js';
export { eventLike, type SomeFields } from './matching/event-like.js';
export { eventMatchers, type EventMatchers } from './matching/event-matchers.js';
export type { Matcher } from './matching/same-value.js';
export { projection, type ProjectionScenario, type RowExpectations } from './rows/projection-scenario.js';
export type { ReadModel } from './rows/replay.js';
export type { Expectations } from './scenarios/expectations.js';
export type { WaitingCommand } from './scenarios/pass-time.js';
export type { ScenarioOutcome } from './scenarios/play.js';
export { scenario, type Scenario } from './scenarios/scenario.js';
export { TestClock } from './test-clock.js';
