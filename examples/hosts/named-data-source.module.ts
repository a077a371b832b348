import { Module } from '@nestjs/common';
import { getDataSourceToken, TypeOrmModule } from '@nestjs/typeorm';
import { annalsMigrations, EventSourcingModule } from 'nestjs-annals';
import type { DataSource } from 'typeorm';

// #region named
@Module({
  imports: [
    TypeOrmModule.forRoot({
      name: 'events',
      type: 'postgres',
      url: process.env.EVENTS_DATABASE_URL,
      migrations: [...annalsMigrations],
    }),
    EventSourcingModule.forRootAsync({
      inject: [getDataSourceToken('events')],
      useFactory: (dataSource: DataSource) => ({ dataSource, migrate: true }),
    }),
  ],
})
export class EventsModule {}
// #endregion
