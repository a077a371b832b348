import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Card } from '../../shared';
import type { Pipeline } from '../api/resources';
import { announce, write } from '../api/writing';
import { useDialog } from '../forms/dialogs';
import { Listing } from '../parts/listing';
import { Menu } from '../parts/menu';
import { Page } from '../shell/page';
import { NoPipeline, usePipelines } from './pipeline-choice';
import { EditPipeline, NewPipeline, RemoveStage, StageName } from './pipeline-forms';

/** Sets up pipelines and their stages. */
export function PipelinesPage(): ReactNode {
  const open = useDialog();
  return (
    <Page
      title="Pipelines"
      subtitle="The stages that your deals go through."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => open(<NewPipeline />)}>
          New pipeline
        </Button>
      }
    >
      <Listing pages={usePipelines()} empty={<NoPipeline />}>
        {(pipelines) => (
          <div className="card-grid">
            {pipelines.map((pipeline) => (
              <Stages key={pipeline.id} pipeline={pipeline} />
            ))}
          </div>
        )}
      </Listing>
    </Page>
  );
}

function Stages({ pipeline }: { pipeline: Pipeline }): ReactNode {
  const open = useDialog();
  const ids = pipeline.stages.map(({ id }) => id);

  function shift(from: number, to: number): void {
    const stageOrder = ids.with(from, ids[to]).with(to, ids[from]);
    announce(
      write('PATCH', `pipelines/${pipeline.id}`, { body: { stageOrder }, seen: pipeline }),
      'Stages reordered',
    );
  }

  return (
    <Card
      title={pipeline.name}
      actions={
        <>
          <Button small variant="quiet" onClick={() => open(<EditPipeline pipeline={pipeline} />)}>
            Rename
          </Button>
          <Button small icon={Plus} onClick={() => open(<StageName pipeline={pipeline} />)}>
            New stage
          </Button>
        </>
      }
    >
      <ol className="items numbered">
        {pipeline.stages.map((stage, at) => (
          <li key={stage.id}>
            <p className="grow">{stage.name}</p>
            <Menu
              label={`Actions for ${stage.name}`}
              items={[
                ['Rename', () => open(<StageName pipeline={pipeline} stage={stage} />)],
                at > 0 && ['Move up', () => shift(at, at - 1)],
                at < ids.length - 1 && ['Move down', () => shift(at, at + 1)],
                ids.length > 1 && [
                  'Remove',
                  () => open(<RemoveStage pipeline={pipeline} stage={stage} />),
                  'danger',
                ],
              ]}
            />
          </li>
        ))}
      </ol>
    </Card>
  );
}
