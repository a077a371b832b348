import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';

/** How a table shows one thing about each row. */
export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** Left out on a narrow screen. */
  wideOnly?: boolean;
  /** For a column of buttons: only screen readers get the title. */
  untitled?: boolean;
  /** The name to sort by. With a leading `-`, a sort is descending. */
  sort?: string;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  rowKey: (row: Row, index: number) => string | number;
  sort?: string;
  onSort?: (sort: string) => void;
}

/** A table of rows, which whoever gives them also sorts. */
export function Table<Row>({ label, columns, rows, rowKey, sort, onSort }: TableProps<Row>): ReactNode {
  return (
    <div className="table-frame">
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <Heading key={column.title} {...{ column, sort, onSort }} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey(row, index)}>
              {columns.map((column) => (
                <td key={column.title} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Heading<Row>({
  column,
  sort,
  onSort,
}: { column: Column<Row> } & Pick<TableProps<Row>, 'sort' | 'onSort'>): ReactNode {
  const { title, sort: name, untitled } = column;
  const up = !!name && sort === name;
  const down = !!name && sort === `-${name}`;
  return (
    <th
      scope="col"
      className={classOf(column)}
      aria-sort={up ? 'ascending' : down ? 'descending' : undefined}
    >
      {name && onSort ? (
        <button type="button" onClick={() => onSort(up ? `-${name}` : name)}>
          {title}
          {up && <ArrowUp aria-hidden />}
          {down && <ArrowDown aria-hidden />}
        </button>
      ) : (
        <span className={untitled ? 'visually-hidden' : undefined}>{title}</span>
      )}
    </th>
  );
}

function classOf<Row>({ numeric, untitled, wideOnly }: Column<Row>): string {
  return [(numeric || untitled) && 'numeric', wideOnly && 'wide-only'].filter(Boolean).join(' ');
}
