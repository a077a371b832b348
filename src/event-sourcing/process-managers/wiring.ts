import type { Provider } from '@nestjs/common';
import { ParkedStarts } from './parked-starts.js';
import { ProcessHistory } from './process-history.js';
import { ProcessManagers } from './process-managers.js';

export const processManagerProviders: Provider[] = [ParkedStarts, ProcessHistory, ProcessManagers];
