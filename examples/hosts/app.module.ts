import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
// #region authentication
import { annalsMigrations, EventSourcingModule } from 'nestjs-annals';
import { authenticationMigrations, AuthenticationModule } from 'nestjs-annals/authentication';

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'postgres',
      url: process.env.DATABASE_URL,
      autoLoadEntities: true, // required
      migrations: [...annalsMigrations, ...authenticationMigrations],
    }),
    EventSourcingModule.forRoot({ migrate: true }),
    AuthenticationModule.forRoot({ firstAdmin: { login: 'admin', password: process.env.ADMIN_PASSWORD } }),
  ],
})
export class AppModule {}
// #endregion
