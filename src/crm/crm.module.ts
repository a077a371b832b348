import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ActivityModule } from './activity/activity.module.js';
import { ContactsModule } from './contact/contacts.module.js';
import { CustomerCsvController } from './customer-csv/customer-csv.controller.js';
import { CustomerExport } from './customer-csv/customer-export.js';
import { CustomerImport } from './customer-csv/customer-import.js';
import { CustomerHistoryController } from './customer-history/customer-history.controller.js';
import { GetCustomerHistoryHandler } from './customer-history/get-customer-history.js';
import { GetPastCustomerHandler } from './customer-history/get-past-customer.js';
import { CustomerListController } from './customer-list/customer-list.controller.js';
import { CustomerListProjection } from './customer-list/customer-list.projection.js';
import { CustomerRow } from './customer-list/customer.row.js';
import { GetCustomerHandler } from './customer-list/get-customer.js';
import { ListCustomersHandler } from './customer-list/list-customers.js';
import { ArchiveCustomerHandler } from './customer/archive-customer.js';
import { ChangeCustomerHandler } from './customer/change-customer.js';
import { CustomersController } from './customer/customers.controller.js';
import { EraseCustomerHandler } from './customer/erase-customer.js';
import { PromoteCustomerHandler } from './customer/promote-customer.js';
import { RegisterCustomerHandler } from './customer/register-customer.js';
import { RestoreCustomerHandler } from './customer/restore-customer.js';
import { DealsModule } from './deal/deals.module.js';
import { FollowUpsModule } from './follow-up/follow-ups.module.js';
import { NotesModule } from './note/notes.module.js';
import { PipelinesModule } from './pipeline/pipelines.module.js';
import { TimelineModule } from './timeline/timeline.module.js';

/** The CRM context. Its routes rely on a guard that enforces `@Roles` and sets `request.user`. */
@Module({
  imports: [
    NotesModule,
    ContactsModule,
    PipelinesModule,
    DealsModule,
    FollowUpsModule,
    TimelineModule,
    ActivityModule,
    TypeOrmModule.forFeature([CustomerRow]),
  ],
  controllers: [
    CustomerCsvController,
    CustomersController,
    CustomerListController,
    CustomerHistoryController,
  ],
  providers: [
    RegisterCustomerHandler,
    ChangeCustomerHandler,
    PromoteCustomerHandler,
    ArchiveCustomerHandler,
    RestoreCustomerHandler,
    EraseCustomerHandler,
    CustomerListProjection,
    ListCustomersHandler,
    GetCustomerHandler,
    CustomerImport,
    CustomerExport,
    GetCustomerHistoryHandler,
    GetPastCustomerHandler,
  ],
})
export class CrmModule {}
