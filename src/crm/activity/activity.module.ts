import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ActivityController } from './activity.controller.js';
import { ActivityProjection } from './activity.projection.js';
import { ActivityRow } from './activity.row.js';
import { ListActivityHandler } from './list-activity.js';

/** The feed of what happens to customers. */
@Module({
  imports: [TypeOrmModule.forFeature([ActivityRow])],
  controllers: [ActivityController],
  providers: [ActivityProjection, ListActivityHandler],
})
export class ActivityModule {}
