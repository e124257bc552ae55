/** Reads a date that starts with its year, as far as it is known and real: `1858.??.??` gives `1858`. */
export function parseDate(text: string): string | undefined {
  const [, year, month, day] =
    /^(\d{4})(?:[-./](\d\d?|\?\?)(?:[-./](\d\d?|\?\?))?)?(?:[T ].*)?$/.exec(text.trim()) ?? [];
  if (!year) return undefined;
  const known = (part: string | undefined) => (part && part !== '??' ? part.padStart(2, '0') : undefined);
  const iso = [year, known(month), known(month) && known(day)].filter(Boolean).join('-');
  const date = new Date(iso);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(iso) ? iso : undefined;
}
