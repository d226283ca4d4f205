import { ArrowDown, ArrowUp } from "lucide-react";
import { memo, type ReactElement } from "react";
import { cellText, cellTone, isNumeric, type Cell, type Column, type Row } from "../../../documents/table.ts";
import { capitalised } from "../../../engine/internal.ts";
import { Status, type Outcome } from "../Status.tsx";
import { idOfCell } from "./cursor.ts";
import type { Sorting } from "./rows.ts";

const outcomes = { ok: "ok", warn: "warning", fail: "fail", muted: "unchecked" } satisfies Record<string, Outcome>;

/** Text longer than this wraps, or in a long table is cut short, so it is also given as a tip. */
const longText = 36;

const classOf = (column: Column): string | undefined =>
  isNumeric(column) ? "number" : column.status ? "outcome" : undefined;

function CellContent({ column, cell }: { column: Column; cell: Cell }): ReactElement {
  const text = typeof cell === "number" ? cellText(column, cell).replace("-", "−") : cellText(column, cell);
  const tone = cellTone(column, cell);
  if (text.length > longText)
    return (
      <span className="long-text" title={text}>
        {text}
      </span>
    );
  if (!tone || text === "") return <>{text}</>;
  if (!column.status) return <Status status={outcomes[tone]}>{text}</Status>;
  return <Status status={cell === "note" ? "note" : outcomes[tone]} word={text === "ok" ? "OK" : capitalised(text)} />;
}

interface HeadingProps {
  id: string;
  column: Column;
  sorting?: Sorting;
  active: boolean;
  onClick: () => void;
}

export function Heading({ id, column, sorting, active, onClick }: HeadingProps): ReactElement {
  const sorted = sorting?.key === column.key ? sorting : undefined;
  return (
    <th
      id={id}
      scope="col"
      className={classOf(column)}
      title={column.description}
      aria-sort={sorted && (sorted.descending ? "descending" : "ascending")}
      data-active={active || undefined}
      onClick={onClick}
    >
      {column.heading} {column.unit && <span className="unit">{column.unit}</span>}
      {sorted && (sorted.descending ? <ArrowDown aria-hidden /> : <ArrowUp aria-hidden />)}
    </th>
  );
}

interface RowProps {
  /** The id of the table. */
  table: string;
  columns: readonly Column[];
  row: Row;
  /** Its place in the order shown. */
  at: number;
  selected?: boolean;
  /** Whether a click on a number leads to its working. */
  explained: boolean;
  /** The column that the keyboard is on, if it is on this row. */
  active?: number;
}

/** Memoised, so that scrolling draws only the rows that come into view. */
export const BodyRow = memo(function BodyRow({
  table,
  columns,
  row,
  at,
  selected,
  explained,
  active,
}: RowProps): ReactElement {
  return (
    <tr className={row.total ? "total" : undefined} aria-rowindex={at + 2} aria-selected={selected}>
      {columns.map((column, i) => (
        <td
          key={column.key}
          id={idOfCell(table, { row: at, column: i })}
          className={classOf(column)}
          data-working={explained ? column.working : undefined}
          data-active={active === i || undefined}
        >
          <CellContent column={column} cell={row.cells[i]} />
        </td>
      ))}
    </tr>
  );
});
