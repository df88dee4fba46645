/** The advancement and the name in the id of a `criterion` use. */
export function splitCriterion(id: string): [advancement: string, name: string] {
  const gap = id.indexOf(' ')
  return [id.slice(0, gap), id.slice(gap + 1)]
}
