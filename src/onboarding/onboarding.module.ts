import { Module } from '@nestjs/common';
import { CrmModule } from '../crm/index.js';
import { DemoSeed } from './demo-seed.js';
import { EraseClientController } from './erase-client.controller.js';
import { EraseClientHandler } from './erase-client.js';
import { SignUpController } from './sign-up.controller.js';
import { SignUpHandler } from './sign-up.js';
import { TimelineController } from './timeline.controller.js';

/** The use cases that span Authentication and the CRM. */
@Module({
  imports: [CrmModule],
  controllers: [TimelineController, SignUpController, EraseClientController],
  providers: [SignUpHandler, EraseClientHandler, DemoSeed],
})
export class OnboardingModule {}
