import type { ReactNode } from 'react';
import { TextArea, TextField } from '../../shared';
import type { Pipeline, Stage } from '../api/resources';
import { write } from '../api/writing';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';

/** Makes a pipeline, starting from the usual stages. */
export function NewPipeline(): ReactNode {
  return (
    <FormDialog
      title="New pipeline"
      action="Add pipeline"
      done="Pipeline added"
      onSubmit={({ name, stages }) =>
        write('POST', 'pipelines', {
          body: {
            name,
            stages: stages
              .split('\n')
              .map((stage) => stage.trim())
              .filter(Boolean),
          },
        })
      }
    >
      <TextField label="Name" name="name" placeholder="Sales" required />
      <TextArea
        label="Stages"
        name="stages"
        rows={5}
        hint="One on each line, in order. Won and lost need no stage."
        defaultValue={'Lead\nQualified\nProposal\nNegotiation'}
        required
      />
    </FormDialog>
  );
}

/** Renames a pipeline. */
export function EditPipeline({ pipeline }: { pipeline: Pipeline }): ReactNode {
  return (
    <EditDialog
      noun="pipeline"
      path={`pipelines/${pipeline.id}`}
      record={pipeline}
      read={({ name }) => ({ name })}
      describe={({ name, stages }) => ({
        Name: name,
        'The list of stages': stages.map((stage) => stage.name).join(', '),
      })}
    >
      {({ name }) => <TextField label="Name" name="name" defaultValue={name} required />}
    </EditDialog>
  );
}

/** Renames the given stage, or adds one at the end. */
export function StageName({ pipeline, stage }: { pipeline: Pipeline; stage?: Stage }): ReactNode {
  const stages = `pipelines/${pipeline.id}/stages`;
  return (
    <FormDialog
      title={stage ? 'Rename stage' : 'New stage'}
      action="Save"
      done="Stage saved"
      onSubmit={(body) =>
        write(stage ? 'PATCH' : 'POST', stage ? `${stages}/${stage.id}` : stages, { body, seen: pipeline })
      }
    >
      <TextField label="Name" name="name" defaultValue={stage?.name} required />
    </FormDialog>
  );
}

/** Asks before removing a stage. */
export function RemoveStage({ pipeline, stage }: { pipeline: Pipeline; stage: Stage }): ReactNode {
  return (
    <FormDialog
      title={`Remove ${stage.name}?`}
      action="Remove"
      done="Stage removed"
      danger
      onSubmit={() => write('DELETE', `pipelines/${pipeline.id}/stages/${stage.id}`, { seen: pipeline })}
    >
      <p>A stage can be removed only while it holds no open deals.</p>
    </FormDialog>
  );
}
