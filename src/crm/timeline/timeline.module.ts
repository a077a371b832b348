import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { GetTimelineHandler } from './get-timeline.js';
import { TimelineProjection } from './timeline.projection.js';
import { TimelineRow } from './timeline.row.js';

/** Customers' timelines. */
@Module({
  imports: [TypeOrmModule.forFeature([TimelineRow])],
  providers: [TimelineProjection, GetTimelineHandler],
})
export class TimelineModule {}
