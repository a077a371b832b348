import type { Provider } from '@nestjs/common';
import { ProcessHistory } from './process-history.js';
import { ProcessManagers } from './process-managers.js';

export const processManagerProviders: Provider[] = [ProcessHistory, ProcessManagers];
