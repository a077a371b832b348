import { useState, type ReactNode } from 'react';
import { SelectField, TextField } from '../../shared';
import { useResource } from '../api/reading';
import type { Deal, Paged, Pipeline } from '../api/resources';
import { announce, write } from '../api/writing';
import { money } from '../format/money';
import { day } from '../format/time';
import { CustomerPicker } from '../forms/customer-picker';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';
import { DealFields, readDeal } from './deal-fields';

interface NewDealProps {
  pipelines: Pipeline[];
  customerId?: string;
  stageId?: string;
}

/** Opens a deal, in the currency of the last one unless told otherwise. */
export function NewDeal({ pipelines, customerId: given, stageId }: NewDealProps): ReactNode {
  const [customerId, setCustomerId] = useState(given);
  const [currency] = useState(useLastCurrency());
  return (
    <FormDialog
      title="New deal"
      action="Add deal"
      done="Deal added"
      onSubmit={(values, form) => {
        const pipeline = pipelines.find(({ stages }) => stages.some(({ id }) => id === values.stageId));
        const { expectedCloseDate, ...deal } = readDeal(values, form);
        const place = { customerId, pipelineId: pipeline?.id, stageId: values.stageId };
        return write('POST', 'deals', {
          body: { ...deal, ...place, expectedCloseDate: expectedCloseDate ?? undefined },
        });
      }}
    >
      {!given && <CustomerPicker onPick={setCustomerId} />}
      <DealFields deal={{ currency }} customerId={customerId} />
      <StageField pipelines={pipelines} stageId={stageId} />
    </FormDialog>
  );
}

/** The currency of the newest deal. A screen that offers `NewDeal` calls it too, so that it is known by then. */
export function useLastCurrency(): string | undefined {
  return useResource<Paged<Deal>>('deals', { limit: 1 }).data?.items[0]?.currency;
}

/** Changes a deal's terms. */
export function EditDeal({ deal }: { deal: Deal }): ReactNode {
  return (
    <EditDialog
      noun="deal"
      path={`deals/${deal.id}`}
      record={deal}
      read={(values, form, { contactIds }) => readDeal(values, form, contactIds)}
      describe={(now) => ({
        Title: now.title,
        Value: money(now),
        Status: now.status,
        'The expected close date': now.expectedCloseDate && day(now.expectedCloseDate),
        'The number of contacts': String(now.contactIds.length),
      })}
    >
      {(base) => <DealFields deal={base} customerId={deal.customerId} />}
    </EditDialog>
  );
}

/** Closes a deal as won. It asks nothing, since a deal can be reopened. */
export function winDeal(deal: Deal): void {
  announce(write('POST', `deals/${deal.id}/win`, { seen: deal }), 'Deal won');
}

/** Closes a deal as lost, with the reason. */
export function LoseDeal({ deal }: { deal: Deal }): ReactNode {
  return (
    <FormDialog
      title="Mark as lost"
      action="Mark as lost"
      done="Deal marked as lost"
      danger
      onSubmit={(body) => write('POST', `deals/${deal.id}/lose`, { body, seen: deal })}
    >
      <p>
        <strong>{deal.title}</strong> leaves the board, and its follow-ups are cancelled.
      </p>
      <TextField label="Reason" name="reason" placeholder="Price, timing, a competitor…" required />
    </FormDialog>
  );
}

/** Puts a closed deal back on the board. */
export function ReopenDeal({ deal, pipeline }: { deal: Deal; pipeline: Pipeline }): ReactNode {
  return (
    <FormDialog
      title="Reopen deal"
      action="Reopen"
      done="Deal reopened"
      onSubmit={(body) => write('POST', `deals/${deal.id}/reopen`, { body, seen: deal })}
    >
      <StageField pipelines={[pipeline]} stageId={deal.stageId} />
    </FormDialog>
  );
}

function StageField({ pipelines, stageId }: { pipelines: Pipeline[]; stageId?: string }): ReactNode {
  return (
    <SelectField label="Stage" name="stageId" defaultValue={stageId}>
      {pipelines.map(({ id, name, stages }) => (
        <optgroup key={id} label={name}>
          {stages.map((stage) => (
            <option key={stage.id} value={stage.id}>
              {stage.name}
            </option>
          ))}
        </optgroup>
      ))}
    </SelectField>
  );
}
