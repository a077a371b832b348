export type * from '../../../src/console/api-types';
