import type { Provider } from '@nestjs/common';
import { EventListing } from './event-listing.js';
import { HistoryImport } from './history-import.js';

export const transferProviders: Provider[] = [EventListing, HistoryImport];
