import { existsSync, readFileSync } from 'node:fs'

/** The lines of `patches/<name>.txt` without comments. An indented line continues the one before. */
export function patchLines(name: string): string[] {
  const file = new URL(`patches/${name}.txt`, import.meta.url)
  if (!existsSync(file)) return []
  return readFileSync(file, 'utf8')
    .replace(/^#.*$/gm, '')
    .replace(/\r?\n +/g, ' ')
    .split(/\r?\n/)
    .filter((line) => line !== '')
}

/** Expands alternatives as a shell does: `{oak,birch}_log` gives `oak_log` and `birch_log`. */
export function expand(text: string): string[] {
  const group = /\{([^{}]*)\}/.exec(text)
  if (!group) return [text]
  const before = text.slice(0, group.index)
  const after = text.slice(group.index + group[0].length)
  const choices = (group[1] ?? '').split(/, ?/)
  return [...new Set(choices.flatMap((choice) => expand(before + choice + after)))]
}
