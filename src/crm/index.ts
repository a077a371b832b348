export { crmEvents } from './crm-events.js';
export { CrmModule } from './crm.module.js';
export { GetCustomer } from './customer-list/get-customer.js';
export { ListCustomers, type CustomerFilter } from './customer-list/list-customers.js';
export type { CustomerSort } from './customer-list/list-order.js';
export { ArchiveCustomer } from './customer/archive-customer.js';
export { ChangeCustomer } from './customer/change-customer.js';
export { customerExists } from './customer/customer-exists.js';
export * from './customer/customer.events.js';
export { CustomerView } from './customer/customer.view.js';
export { EraseCustomer } from './customer/erase-customer.js';
export { PromoteCustomer } from './customer/promote-customer.js';
export { RegisterCustomer } from './customer/register-customer.js';
export { RestoreCustomer } from './customer/restore-customer.js';

// The rest is for this app's onboarding, and is left out of the published types.
/** @internal */
export { CustomerId } from './customer/customer-access.js';
/** @internal */
export { CustomerEmail, CustomerName } from './customer/customer-fields.js';
/** @internal */
export { AddContact } from './contact/add-contact.js';
/** @internal */
export { LoseDeal } from './deal/lose-deal.js';
/** @internal */
export { MoveDeal } from './deal/move-deal.js';
/** @internal */
export { OpenDeal } from './deal/open-deal.js';
/** @internal */
export { WinDeal } from './deal/win-deal.js';
/** @internal */
export { PlanFollowUp } from './follow-up/plan-follow-up.js';
/** @internal */
export { AddNote } from './note/add-note.js';
/** @internal */
export { CreatePipeline } from './pipeline/create-pipeline.js';
/** @internal */
export { GetPipeline } from './pipeline/get-pipeline.js';
/** @internal */
export type { PipelineView } from './pipeline/pipeline.view.js';
/** @internal */
export { GetTimeline } from './timeline/get-timeline.js';
/** @internal */
export { TimelineEntry } from './timeline/timeline.view.js';
