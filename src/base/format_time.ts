/** An estimated time, so no more exact than its two largest units. */
export function formatTime(seconds: number): string {
  const whole = seconds === 0 ? 0 : Math.max(1, Math.round(seconds));
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
