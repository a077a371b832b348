import { Module } from '@nestjs/common';
import { DatabaseModule } from './database/database.module.js';
import { HealthController } from './http/health.controller.js';
import { SettingsModule } from './settings/settings.module.js';

/** What the contexts run on: settings, the database and the health check. */
@Module({ imports: [SettingsModule, DatabaseModule], controllers: [HealthController] })
export class PlatformModule {}
