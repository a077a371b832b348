import { Module } from '@nestjs/common';
import { DemoSeed } from './demo-seed.js';
import { SignUpController } from './sign-up.controller.js';
import { SignUpHandler } from './sign-up.js';

/** The use cases that span Authentication and the CRM. */
@Module({ controllers: [SignUpController], providers: [SignUpHandler, DemoSeed] })
export class OnboardingModule {}
