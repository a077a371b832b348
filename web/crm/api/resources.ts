// What the API answers. Text that may be personal is null once its customer has been erased.

/** Whatever can be written to, with If-Match. */
export interface Resource {
  id: string;
  version: number;
}

/** One page of a list. */
export interface Paged<Item> {
  items: Item[];
  next: string | null;
}

/** Someone who can sign in. */
export interface Account extends Resource {
  login: string | null;
  role: 'admin' | 'staff' | 'client';
  customerId: string | null;
  disabled: boolean;
}

/** One sign-in. */
export interface Session {
  id: string;
  createdAt: string;
  remoteIp: string | null;
  userAgent: string | null;
  current: boolean;
}

/** A company or a person that the team sells to. */
export interface Customer extends Resource {
  name: string | null;
  email: string | null;
  vip: boolean;
  archived: boolean;
}

/** A person who works for a customer. */
export interface Contact extends Resource {
  customerId: string;
  customerName: string | null;
  name: string | null;
  email: string | null;
  phone: string | null;
}

/** A remark about a customer. */
export interface Note extends Resource {
  text: string | null;
  createdAt: string;
}

/** A step of a pipeline. */
export interface Stage {
  id: string;
  name: string;
}

/** The stages that deals go through. */
export interface Pipeline extends Resource {
  name: string;
  stages: Stage[];
}

/** A sale, hoped for or closed. Its value is in minor units. */
export interface Deal extends Resource {
  title: string | null;
  customerId: string;
  customerName: string | null;
  contactIds: string[];
  pipelineId: string;
  stageId: string;
  value: number;
  currency: string;
  expectedCloseDate: string | null;
  status: 'open' | 'won' | 'lost';
  lostReason: string | null;
}

/** A sum of minor units, as text since it may be too large for a number. */
export interface Total {
  currency: string;
  value: string;
}

/** A stage with its newest open deals, and the totals of all of them. */
export interface BoardStage extends Stage {
  count: number;
  totals: Total[];
  deals: Deal[];
  next: string | null;
}

/** A pipeline's open deals. */
export interface Board {
  stages: BoardStage[];
}

/** What a pipeline's history shows. */
export interface Report {
  deals: number;
  open: number;
  won: number;
  lost: number;
  winRate: number | null;
  wonTotals: Total[];
  stages: (Stage & { reached: number; averageSeconds: number | null })[];
}

/** Something to do about a deal by a certain time. */
export interface FollowUp extends Resource {
  dealId: string;
  text: string | null;
  dueAt: string;
  status: 'pending' | 'overdue' | 'done' | 'cancelled';
}

/** Who changed what. Without an actor, it was the system. */
export interface TimelineEntry {
  eventId: string;
  type: string;
  recordedAt: string;
  summary: string;
  actor: { id: string; name: string | null } | null;
}

/** How an import went. */
export interface ImportReport {
  created: number;
  skipped: { line: number; reason: string }[];
  encoding: string;
  ignoredColumns: string[];
}

/** One event in the feed of all customers. */
export interface ActivityItem {
  eventId: string;
  type: string;
  summary: string;
  customerId: string;
  customerName: string | null;
  recordedAt: string;
  userId: string | null;
}
