import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AddContactHandler } from './add-contact.js';
import { ChangeContactHandler } from './change-contact.js';
import { GetContactHandler } from './get-contact.js';
import { ListContactsHandler } from './list-contacts.js';
import { ContactListProjection } from './contact-list.projection.js';
import { ContactRow } from './contact.row.js';
import { ContactsController } from './contacts.controller.js';
import { RemoveContactHandler } from './remove-contact.js';

/** The people who work for customers. */
@Module({
  imports: [TypeOrmModule.forFeature([ContactRow])],
  controllers: [ContactsController],
  providers: [
    AddContactHandler,
    ChangeContactHandler,
    RemoveContactHandler,
    ContactListProjection,
    ListContactsHandler,
    GetContactHandler,
  ],
})
export class ContactsModule {}
