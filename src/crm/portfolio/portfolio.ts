import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { PortfolioEntered, PortfolioLeft } from './portfolio.events.js';

/** The open deals of one customer. It is apart from the customer, whose ETag and history a deal must not change. */
@Aggregate('crm.Portfolio', { snapshots: true })
export class Portfolio extends EventSourcedAggregate {
  private readonly open = new Set<string>();

  /** The id of a customer's portfolio, which exists from its first deal on. */
  static idOf(customerId: string): string {
    return `crm.portfolio.${customerId}`;
  }

  admit(dealId: string): void {
    this.apply(new PortfolioEntered(dealId));
  }

  release(dealId: string): void {
    this.apply(new PortfolioLeft(dealId));
  }

  dealIds(): string[] {
    return [...this.open];
  }

  @On(PortfolioEntered)
  protected entered({ dealId }: PortfolioEntered): void {
    this.open.add(dealId);
  }

  @On(PortfolioLeft)
  protected left({ dealId }: PortfolioLeft): void {
    this.open.delete(dealId);
  }
}
