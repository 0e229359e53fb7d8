/** What the inspector draws over the stage, in the root widget's pixels. */
import type { Point, Rect } from "../../../base/geometry.ts";
import type { Guides } from "../../../widgets/inspection/report.ts";
import type { InspectorState } from "./inspection.ts";

const LABEL_HEIGHT = 18;

function outline({ x, y, width, height }: Rect): string {
  return `M${x} ${y}h${Math.max(width, 0)}v${Math.max(height, 0)}H${x}z`;
}

function line(from: Point, to: Point): string {
  return `M${from.x} ${from.y}L${to.x} ${to.y}`;
}

function Selection({ margin, rect, inside, ties }: Guides) {
  return (
    <>
      <path class="margin" d={outline(margin) + outline(rect)} />
      <path class="padding" d={outline(rect) + outline(inside)} />
      <path class="rect" d={outline(rect)} />
      {ties.map(({ from, to, targetEdge }, i) => (
        <g key={i} class="tie">
          <path class="edge" d={line(...targetEdge)} />
          <path d={line(from, to)} />
          <circle cx={to.x} cy={to.y} r={3} />
        </g>
      ))}
    </>
  );
}

export function Overlay({ state: { found, pointed } }: { state: InspectorState }) {
  const selected = found?.widget;
  const isAbove = pointed && pointed.rect.y >= LABEL_HEIGHT;
  return (
    <>
      {selected && selected.ancestors.length > 0 && <Selection {...selected.guides} />}
      {pointed && (
        <g class="pointed">
          <path d={outline(pointed.rect)} />
          <text x={Math.max(pointed.rect.x, 2)} y={isAbove ? pointed.rect.y - 5 : LABEL_HEIGHT}>
            {`${pointed.id} ${pointed.rect.width} × ${pointed.rect.height}`}
          </text>
        </g>
      )}
    </>
  );
}
