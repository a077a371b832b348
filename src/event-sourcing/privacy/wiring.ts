import type { Provider } from '@nestjs/common';
import { EventProtection } from '../events/event-protection.js';
import { Eraser } from './eraser.js';
import { ErasureGuard } from './erasure-guard.js';
import { KeyRotation } from './key-rotation.js';
import { PersonalData } from './personal-data.js';
import { SubjectKeys } from './subject-keys.js';
import { WriteEncryption } from './write-encryption.js';

export const privacyProviders: Provider[] = [
  ...[Eraser, ErasureGuard, KeyRotation, PersonalData, SubjectKeys, WriteEncryption],
  { provide: EventProtection, useExisting: SubjectKeys },
];
