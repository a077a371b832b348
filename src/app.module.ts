import { Module } from '@nestjs/common';
import { PlatformModule } from './platform/platform.module.js';

/** The whole application. */
@Module({ imports: [PlatformModule] })
export class AppModule {}
