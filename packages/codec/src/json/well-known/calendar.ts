// Times as RFC 3339 has them, to the second. `toISOString` and `Date.parse` would take most of a typical message's time.

const digit = (number: number, place: number): number => 48 + (((number / place) | 0) % 10);

/** Such as `2000-01-31T12:00:00`, for a time in the years 1 to 9999. */
export function formatTime(seconds: number): string {
  const days = Math.floor(seconds / 86400);
  const clock = seconds - days * 86400;
  // Counted from 1 March of the year 0, a leap day ends its year. The calendar repeats after 146,097 days.
  const quarters = 4 * (days + 719468) + 3;
  const inCentury = (quarters % 146097) | 3;
  const dayOfYear = (inCentury % 1461) >> 2;
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
  const month = ((fromMarch + 2) % 12) + 1;
  const year = ((quarters / 146097) | 0) * 100 + ((inCentury / 1461) | 0) + (month < 3 ? 1 : 0);
  const hour = (clock / 3600) | 0;
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d,
    digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a,
    digit(clock % 3600, 600), digit(clock, 60), 0x3a,
    digit(clock % 60, 10), digit(clock, 1),
  );
}

/** The milliseconds of a well-formed time without its fraction, or NaN. `zone` is where its offset or its `Z` starts. */
export function parseTime(text: string, zone: number): number {
  const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const [century, month, day, hour, minute, second] = [pair(0), pair(5), pair(8), pair(11), pair(14), pair(17)];
  const isPlain =
    century > 0 && month > 0 && month < 13 && day > 0 && day < 29 && hour < 24 && minute < 60 && second < 60;
  if (isPlain && text[zone] === "Z") return Date.UTC(century * 100 + pair(2), month - 1, day, hour, minute, second);
  return Date.parse(text.slice(0, 19) + text.slice(zone));
}
