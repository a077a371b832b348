import { Plus, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Empty, Loaded } from '../../shared';
import { usePages, type Pages } from '../api/reading';
import type { Pipeline } from '../api/resources';
import { useDialog } from '../forms/dialogs';
import { useParam } from '../shell/url-state';
import { NewPipeline } from './pipeline-forms';

/** The team's pipelines, which are few enough for one page. */
export function usePipelines(): Pages<Pipeline> {
  return usePages<Pipeline>('pipelines', { limit: 500 });
}

/** The pipeline that the address names, or else the first. */
export function useChosenPipeline(): Pipeline | undefined {
  const [id] = useParam('pipeline');
  const { data: pipelines } = usePipelines();
  return pipelines?.find((pipeline) => pipeline.id === id) ?? pipelines?.[0];
}

/** Chooses the pipeline, where there is more than one. */
export function PipelineSelect(): ReactNode {
  const [, choose] = useParam('pipeline');
  const { data: pipelines = [] } = usePipelines();
  const chosen = useChosenPipeline();
  if (pipelines.length < 2) return null;
  return (
    <select
      className="input"
      aria-label="Pipeline"
      value={chosen?.id}
      onChange={({ target }) => choose(target.value)}
    >
      {pipelines.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** Shows something about the chosen pipeline, or offers to make the first one. */
export function WithPipeline({ children }: { children: (pipeline: Pipeline) => ReactNode }): ReactNode {
  const pipelines = usePipelines();
  const chosen = useChosenPipeline();
  return <Loaded query={pipelines}>{() => (chosen ? children(chosen) : <NoPipeline />)}</Loaded>;
}

/** Offers to make the first pipeline. */
export function NoPipeline(): ReactNode {
  const open = useDialog();
  return (
    <div className="card">
      <Empty
        icon={Workflow}
        title="No pipeline yet"
        action={
          <Button variant="primary" icon={Plus} onClick={() => open(<NewPipeline />)}>
            Set up a pipeline
          </Button>
        }
      >
        A pipeline is the stages that your deals go through, from first contact to closing.
      </Empty>
    </div>
  );
}
