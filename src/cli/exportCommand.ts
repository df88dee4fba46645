import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { Pack } from '../pack/pack'
import { CliError, EXIT_FINE, type Command } from './command'
import { loadGame } from './loadGame'
import { loadPack } from './loadPack'

export const exportCommand: Command = {
  usage: 'export PACK -o OUT.zip [--release]',
  summary:
    'Write the pack as a zip that the game loads; with --release, without comments and tests.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { output: { type: 'string', short: 'o' }, release: { type: 'boolean' } },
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
    const { files: all, notices } = await loadPack(source, values.output)
    const files = values.release ? await toRelease(all) : all
    for (const notice of notices) err(notice)
    // Loaded here so that `check` starts without the zip writer.
    const { writeZip } = await import('../pack/archive/writeZip')
    await replaceFile(values.output, await writeZip(files))
    out(`Wrote ${values.output} (${files.size} ${files.size === 1 ? 'file' : 'files'}).`)
    return EXIT_FINE
  },
}

async function toRelease(files: ReadonlyMap<string, Uint8Array>): Promise<Map<string, Uint8Array>> {
  const { releaseFiles } = await import('../release/releaseFiles')
  const release = await releaseFiles(Pack.fromBytes(files).files, loadGame)
  return new Map(Array.from(release, ([path, { bytes }]) => [path, bytes]))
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
