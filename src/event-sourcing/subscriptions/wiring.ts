import type { Provider } from '@nestjs/common';

export type SubscriptionsOptions = object;

export const subscriptionProviders: Provider[] = [];
