import { Module } from '@nestjs/common';
import { DemoSeed } from './demo-seed.js';
import { EraseClientController } from './erase-client.controller.js';
import { EraseClientHandler } from './erase-client.js';
import { SignUpController } from './sign-up.controller.js';
import { SignUpHandler } from './sign-up.js';

/** The use cases that span Authentication and the CRM. */
@Module({
  controllers: [SignUpController, EraseClientController],
  providers: [SignUpHandler, EraseClientHandler, DemoSeed],
})
export class OnboardingModule {}
