// The package exports only a loader that fetches from a CDN, so its file is named by its path.
import flightsUrl from '../../../node_modules/vega-datasets/data/flights-10k.json?url';

export interface Flight {
  /** The clock at the airport, in milliseconds, read as UTC so that it is the same for every visitor. */
  readonly time: number;
  /** In minutes. */
  readonly delay: number;
  /** In miles. */
  readonly distance: number;
  readonly origin: string;
  readonly destination: string;
  readonly when: string;
  readonly route: string;
}

type Row = Pick<Flight, 'delay' | 'distance' | 'origin' | 'destination'> & { date: string };

const dateFormat = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

/** In order of time. */
export async function loadFlights(signal: AbortSignal): Promise<Flight[]> {
  const response = await fetch(flightsUrl, { signal });
  if (!response.ok) throw new Error(`The flights could not be loaded: ${response.status}`);
  const rows: Row[] = await response.json();
  const flights = rows.map(({ date, ...row }) => {
    const [day, clock] = date.split(' ');
    const time = Date.parse(`${day.replaceAll('/', '-')}T${clock}Z`);
    return {
      ...row,
      time,
      when: `${dateFormat.format(time)} ${clock}`,
      route: `${row.origin} – ${row.destination}`,
    };
  });
  return flights.sort((a, b) => a.time - b.time);
}

export function busiestOrigins(flights: readonly Flight[], count: number): string[] {
  const totals = new Map<string, number>();
  for (const { origin } of flights) totals.set(origin, (totals.get(origin) ?? 0) + 1);
  return [...totals.keys()].sort((a, b) => totals.get(b)! - totals.get(a)!).slice(0, count);
}

export function lateness(delay: number): string {
  return delay ? `${Math.abs(delay)} min ${delay > 0 ? 'late' : 'early'}` : 'on time';
}

export function describe({ route, when, delay, distance }: Flight): string {
  return `${route}, ${when}\n${distance.toLocaleString('en')} miles, ${lateness(delay)}`;
}
