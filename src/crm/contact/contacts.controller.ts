import { Body, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type Page, type TransactionOptions } from '../../event-sourcing/index.js';
import {
  CurrentPrincipal,
  Paging,
  Roles,
  valid,
  Write,
  type PageRequest,
  type Principal,
} from '../../platform/api/index.js';
import { Answers, Lists, Resource } from '../../platform/http/operation.js';
import { visibleCustomers } from '../customer/customer-access.js';
import { IdOf } from '../http/route-id.js';
import { AddContact } from './add-contact.js';
import { ChangeContact } from './change-contact.js';
import { ContactView } from './contact.view.js';
import { GetContact } from './get-contact.js';
import { ContactFilter, ListContacts } from './list-contacts.js';
import { RemoveContact } from './remove-contact.js';

/** A client reads the contacts of its own customer. */
@Resource('contacts')
export class ContactsController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Roles('admin', 'staff', 'client')
  @Lists('List and search contacts', ContactView)
  list(
    @Query(valid(ContactFilter, 'ignore')) filter: ContactFilter,
    @Paging() page: PageRequest,
    @CurrentPrincipal() principal: Principal,
  ): Promise<Page<ContactView>> {
    return this.queries.execute(new ListContacts(filter, page, visibleCustomers(principal)));
  }

  @Get(':id')
  @Roles('admin', 'staff', 'client')
  @Answers('Read a contact', ContactView)
  get(@IdOf('contact') contactId: string, @CurrentPrincipal() principal: Principal): Promise<ContactView> {
    return this.queries.execute(new GetContact(contactId, visibleCustomers(principal)));
  }

  @Post()
  @Answers('Add a contact to a customer', ContactView, 201)
  add(@Body() body: AddContact, @Write() write: TransactionOptions): Promise<ContactView> {
    return this.commands.execute(AddContact.of({ ...body, contactId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Change a contact', ContactView)
  change(
    @IdOf('contact') contactId: string,
    @Body() body: ChangeContact,
    @Write() write: TransactionOptions,
  ): Promise<ContactView> {
    return this.commands.execute(ChangeContact.of({ ...body, contactId }), write);
  }

  @Delete(':id')
  @Answers('Remove a contact')
  remove(@IdOf('contact') contactId: string, @Write() write: TransactionOptions): Promise<void> {
    return this.commands.execute(RemoveContact.of({ contactId }), write);
  }
}
