import { scaleLinear, scaleTime } from "d3-scale";
import { area, line } from "d3-shape";
import type { ReactNode } from "react";
import { useWidth } from "../../ui/use-width.ts";
import type { Quote } from "./tape.ts";

const height = 340;
const margin = { top: 14, right: 68, bottom: 32 };

export function Chart({ quotes, empty }: { quotes: Quote[]; empty: string }): ReactNode {
  const [ref, width] = useWidth();
  return (
    <div ref={ref} className="chart" style={{ height }}>
      {quotes.length > 1 && width > 0 ? <Plot quotes={quotes} width={width} /> : <p className="muted">{empty}</p>}
    </div>
  );
}

function Plot({ quotes, width }: { quotes: Quote[]; width: number }): ReactNode {
  const last = quotes[quotes.length - 1];
  const prices = quotes.map(({ price }) => price);
  const [right, bottom] = [width - margin.right, height - margin.bottom];
  const x = scaleTime([quotes[0].timeMs, last.timeMs], [0, right]);
  const y = scaleLinear([Math.min(...prices) - 0.2, Math.max(...prices) + 0.2], [bottom, margin.top]).nice(5);

  const across = ({ timeMs }: Quote): number => x(timeMs);
  const up = ({ price }: Quote): number => y(price);
  const lateBands = area(across, bottom, margin.top).defined(({ late }) => late);

  return (
    <svg width={width} height={height} role="img" aria-label="The price over the last 24 seconds">
      <linearGradient id="fade" x2="0" y2="1">
        <stop stopOpacity={0.22} />
        <stop offset={1} stopOpacity={0} />
      </linearGradient>
      <path className="late" d={lateBands(quotes) ?? ""} />
      {y.ticks(5).map((price) => (
        <g key={price} transform={`translate(0 ${y(price)})`}>
          <line x2={right} />
          {Math.abs(y(price) - up(last)) > 16 && (
            <text x={right + 14} dy="0.35em">
              {price.toFixed(2)}
            </text>
          )}
        </g>
      ))}
      {x
        .ticks(width / 160)
        .filter((time) => x(time) > 32)
        .map((time) => (
          <text key={time.getTime()} x={x(time)} y={height - 11} textAnchor="middle">
            {time.toLocaleTimeString("en-GB")}
          </text>
        ))}
      <path fill="url(#fade)" d={area(across, bottom, up)(quotes) ?? ""} />
      <path className="price" d={line(across, up)(quotes) ?? ""} />
      <g className="now" transform={`translate(${right} ${up(last)})`}>
        <circle r={4} />
        <rect x={8} y={-10} width={53} height={20} rx={5} />
        <text x={14} dy="0.35em">
          {last.price.toFixed(2)}
        </text>
      </g>
    </svg>
  );
}
