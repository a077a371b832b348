import { Global, Module } from '@nestjs/common';
import { readSettings } from './read-settings.js';
import { Settings } from './settings.js';

/** Provides `Settings` everywhere. */
@Global()
@Module({
  providers: [{ provide: Settings, useFactory: (): Settings => readSettings() }],
  exports: [Settings],
})
export class SettingsModule {}
