import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { CliError, EXIT_FINE, type Command } from './command'
import { loadPack } from './loadPack'

export const exportCommand: Command = {
  usage: 'export PACK -o OUT.zip',
  summary: 'Write the pack as a zip that the game loads.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { output: { type: 'string', short: 'o' } },
    })
    const [source] = positionals
    if (!source || positionals.length > 1 || !values.output) {
      throw new CliError(`Give one pack and one output: packwright ${exportCommand.usage}`)
    }
    if (!values.output.endsWith('.zip')) {
      throw new CliError(
        `${values.output} must end in .zip, in lower case, for the game to see it.`,
      )
    }
    const { files, notices } = await loadPack(source, values.output)
    for (const notice of notices) err(notice)
    // Loaded here so that `check` starts without the zip writer.
    const { writeZip } = await import('../pack/archive/writeZip')
    await replaceFile(values.output, await writeZip(files))
    out(`Wrote ${values.output} (${files.size} ${files.size === 1 ? 'file' : 'files'}).`)
    return EXIT_FINE
  },
}

/** A failed write leaves any earlier file as it was. */
async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}.tmp`
  try {
    await writeFile(draft, bytes)
    await rename(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
}
