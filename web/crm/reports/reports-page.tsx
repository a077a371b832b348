import { Funnel } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, Empty, Loaded, plural } from '../../shared';
import { useResource } from '../api/reading';
import type { Pipeline, Report } from '../api/resources';
import { duration } from '../format/time';
import { percent } from '../format/words';
import { PipelineSelect, WithPipeline } from '../pipelines/pipeline-choice';
import { Page } from '../shell/page';
import { Figures } from './figures';

/** What a pipeline's history says about selling. */
export function ReportsPage(): ReactNode {
  return (
    <Page title="Reports" subtitle="Worked out from every move of every deal." actions={<PipelineSelect />}>
      <WithPipeline>{(pipeline) => <Charts pipeline={pipeline} />}</WithPipeline>
    </Page>
  );
}

function Charts({ pipeline }: { pipeline: Pipeline }): ReactNode {
  return (
    <Loaded query={useResource<Report>(`pipelines/${pipeline.id}/report`)}>
      {(report) =>
        report.deals === 0 ? (
          <div className="card">
            <Empty icon={Funnel} title="Nothing to report yet">
              The funnel fills as deals move through {pipeline.name}.
            </Empty>
          </div>
        ) : (
          <>
            <Figures pipeline={pipeline} />
            <div className="columns">
              <Card title="Funnel">
                <FunnelChart report={report} />
              </Card>
              <Card title="Average time in stage">
                <TimeChart report={report} />
              </Card>
            </div>
          </>
        )
      }
    </Loaded>
  );
}

/** A list with shapes for decoration, so that a screen reader gets every figure. */
function FunnelChart({ report: { stages, won, deals } }: { report: Report }): ReactNode {
  const steps = [...stages, { id: 'won', name: 'Won', reached: won }];
  return (
    <figure className="card-body stack">
      <ol className="funnel">
        {steps.map(({ id, name, reached }, at) => {
          const before = steps[at - 1]?.reached;
          const shape = {
            '--top': reached / deals,
            '--bottom': (steps[at + 1]?.reached ?? reached) / deals,
            '--depth': at / steps.length,
          };
          return (
            <li key={id}>
              <p>{name}</p>
              <i style={shape as object} />
              <p>
                <strong>{plural(reached, 'deal')}</strong>{' '}
                {before > 0 && <span className="muted small">{percent(reached / before)} of previous</span>}
              </p>
            </li>
          );
        })}
      </ol>
      <figcaption className="muted small">
        How many deals got at least this far, and their share of those in the step before.
      </figcaption>
    </figure>
  );
}

function TimeChart({ report: { stages } }: { report: Report }): ReactNode {
  const longest = Math.max(60, ...stages.map(({ averageSeconds }) => averageSeconds ?? 0));
  return (
    <ol className="card-body bars">
      {stages.map(({ id, name, averageSeconds }) => (
        <li key={id}>
          <p>{name}</p>
          <span className="muted">
            {averageSeconds === null ? 'not known yet' : duration(averageSeconds)}
          </span>
          <i style={{ '--share': (averageSeconds ?? 0) / longest } as object} />
        </li>
      ))}
    </ol>
  );
}
