/** What an entry of the timeline is about, by the type of its stream. */
export const SUBJECTS: Record<string, string> = {
  'crm.Customer': 'customer',
  'crm.Contact': 'contact',
  'crm.Note': 'note',
  'crm.Deal': 'deal',
  'crm.FollowUp': 'follow-up',
};

/** The subjects that a client may read of. The others are the team's own. */
export const CLIENT_SUBJECTS = ['customer', 'contact'];
